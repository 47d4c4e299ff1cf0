import { ownMocksOf } from '../app/jestConfig.js';
import { FLASH_LIST, REANIMATED } from '../app/packageNames.js';
import {
  NAVIGATION,
  routerHasOwnNavigation,
  routerNavigationRange,
} from '../app/routerNavigation.js';
import type { App } from '../app/types.js';
import { plannedVersion } from '../app/versions.js';
import type { SheetName, SheetOptions } from '../options/types.js';

const PRESENTERS = { portal: 'Portal', modal: 'NativeModal', inline: 'Inline' };
const ENGINES = {
  animated: { enginePath: 'animated', scrollViewFile: 'AnimatedScrollView' },
  reanimated: { enginePath: 'reanimated/engine', scrollViewFile: 'ReanimatedScrollView' },
};
const KEYBOARD_PARTS = { lift: 'KeyboardLift', expand: 'KeyboardExpand', none: false };
const LISTS = {
  view: false,
  'scroll-view': false,
  'flat-list': 'FlatList',
  'section-list': 'SectionList',
  'flash-list': 'FlashList',
};

function major(version: string | undefined): number {
  return parseInt(version ?? '', 10);
}

/** The traits that choose among the kit's `name~trait` variants and marked lines, the strongest first. */
export function kitTraits(app: App, sheets: readonly SheetOptions[]): string[] {
  const reanimated = sheets.some(({ engine }) => engine === 'reanimated');
  const planned = (name: string): number => major(plannedVersion(app, name));
  const hasOwnNavigation = routerHasOwnNavigation(app);
  const traits = {
    'expo-router': hasOwnNavigation,
    navigation: hasOwnNavigation || app.has(NAVIGATION) || !!routerNavigationRange(app),
    navigation7: !(planned(NAVIGATION) < 7),
    router: app.has('expo-router') && major(app.version('expo-router')) >= 4,
    web: app.has('react-native-web'),
    // Also where no sheet has that engine yet, since an edit can import it.
    worklets: reanimated || app.has(REANIMATED),
    'safe-area': app.has('react-native-safe-area-context'),
    reanimated,
    reanimated3: planned('react-native-reanimated') < 4,
    'gesture-handler2': planned('react-native-gesture-handler') < 3,
  };
  return Object.entries(traits).flatMap(([trait, holds]) => (holds ? [trait] : []));
}

/** The data that the sheet templates see. */
export function sheetView(name: SheetName, options: SheetOptions, app: App): object {
  const { preset, adapter, content } = options;
  const isBlank = preset === 'blank';
  const ownBody = content === 'view' ? 'Body' : 'SheetScrollView';
  return {
    name,
    ...options,
    ...ENGINES[options.engine],
    presenter: PRESENTERS[options.presentation],
    keyboardPart: KEYBOARD_PARTS[options.keyboard],
    // A preset's content file holds the scroller or list, so the component then has neither.
    scrolls: isBlank && content !== 'view',
    list: isBlank && LISTS[content],
    presetContent: !isBlank && name.component.replace(/Sheet$/, 'Content'),
    presetTypes: `presets/${preset}/types`,
    presetTests: `presets/${preset}/test`,
    isAdapted: adapter !== 'none',
    // True Sheet draws its own backdrop, and gorhom's mock leaves out the handle with the button.
    testsBackdrop: options.backdrop !== 'none' && adapter !== 'true-sheet',
    testsCloseButton: options.dismissible && adapter !== 'gorhom',
    bodyTag: adapter === 'none' ? ownBody : 'View',
    isVertical: options.position === 'bottom' || options.position === 'top',
    // FlashList 1 gives a ref to its scroller, needs an estimate, and takes no `style`.
    flashList1: content === 'flash-list' && major(plannedVersion(app, FLASH_LIST)) < 2,
    ownMocks: options.engine === 'reanimated' && ownMocksOf(app),
    expo: app.kind === 'expo',
    react18: major(app.version('react')) < 19,
  };
}
