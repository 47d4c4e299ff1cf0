import { usesReactCompiler } from '../app/reactCompiler.js';
import {
  NAVIGATION,
  routerHasOwnNavigation,
  routerNavigationRange,
} from '../app/routerNavigation.js';
import type { App } from '../app/types.js';
import { plannedVersion } from '../app/versions.js';
import type { SheetOptions } from '../options/types.js';

export function major(version: string | undefined): number {
  return parseInt(version ?? '', 10);
}

/** The traits that choose among the kit's `name~trait` variants and marked lines, the strongest first. */
export function kitTraits(app: App, sheets: readonly SheetOptions[], gorhom?: number): string[] {
  const reanimated = !!gorhom || sheets.some(({ engine }) => engine === 'reanimated');
  const planned = (name: string): number => major(plannedVersion(app, name));
  const hasOwnNavigation = routerHasOwnNavigation(app);
  const traits = {
    'expo-router': hasOwnNavigation,
    navigation: hasOwnNavigation || app.has(NAVIGATION) || !!routerNavigationRange(app),
    navigation7: !(planned(NAVIGATION) < 7),
    router: app.has('expo-router') && major(app.version('expo-router')) >= 4,
    'safe-area': app.has('react-native-safe-area-context'),
    web: app.has('react-native-web'),
    compiler: usesReactCompiler(app),
    reanimated,
    reanimated3: planned('react-native-reanimated') < 4,
    'gesture-handler2': planned('react-native-gesture-handler') < 3,
  };
  return Object.entries(traits).flatMap(([trait, holds]) => (holds ? [trait] : []));
}
