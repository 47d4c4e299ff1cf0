import { kit } from 'virtual:templates';
import { moduleAt } from '../../app/look/search.js';
import { expoThemeOf } from '../../app/look/themes.js';
import { NAVIGATION, routerHasOwnNavigation } from '../../app/routerNavigation.js';
import type { App } from '../../app/types.js';
import { isIn, plannedVersion } from '../../app/versions.js';
import { Refusal } from '../../errors.js';
import type { Look } from '../../options/look.js';
import { rolesIn, unistylesRoles, type Roles } from './colors.js';

const BUILT_IN = kit.get('kit/theme.ts') ?? '';

const NAVIGATION_ROLES: Roles = {
  surface: 'theme.colors.card',
  text: 'theme.colors.text',
  fill: 'isDark ? theme.colors.border : theme.colors.background',
  line: 'theme.colors.border',
  accent: 'theme.colors.primary',
  onAccent: 'theme.colors.card',
  danger: 'theme.colors.notification',
};

/** The roles of Material 3's bottom sheet. Paper calls `surfaceContainerLow` level 1. */
const PAPER_ROLES: Roles = {
  surface: 'theme.colors.elevation.level1',
  text: 'theme.colors.onSurface',
  muted: 'theme.colors.onSurfaceVariant',
  fill: 'theme.colors.surfaceVariant',
  line: 'theme.colors.outlineVariant',
  handle: 'theme.colors.onSurfaceVariant',
  accent: 'theme.colors.primary',
  onAccent: 'theme.colors.onPrimary',
  danger: 'theme.colors.error',
  backdrop: 'theme.colors.scrim',
};

/** On a surface of the app's, a tint goes better than the kit's own grey. */
const TINTS = { light: "'rgba(0, 0, 0, 0.06)'", dark: "'rgba(255, 255, 255, 0.1)'" };

function builtIn(scheme: 'light' | 'dark'): Roles {
  const block = new RegExp(`const ${scheme}\\b[^}]*`).exec(BUILT_IN)?.[0] ?? '';
  return Object.fromEntries(
    [...block.matchAll(/(\w+): ('.*')/g)].map(([, role, value]) => [role, value]),
  );
}

function readFrom(object: string, roles: Roles): Roles {
  // Whatever the accent is, it stands out from the surface.
  const onAccent = roles.accent && (roles.onAccent ?? roles.surface);
  const entries = Object.entries({ ...roles, onAccent }).filter(([, path]) => path);
  return Object.fromEntries(entries.map(([role, path]) => [role, object + path]));
}

function expoView(app: App, importOf: (module: string) => string): object {
  const expo = expoThemeOf(app);
  if (!expo) {
    throw new Refusal(
      'no-theme',
      'The theme "expo" reads Colors.light and Colors.dark from constants/theme or constants/Colors, and this app has neither.\nChoose another theme, such as built-in.',
    );
  }
  const found = rolesIn(expo.keys.map((key) => [key])) ?? {};
  const roles: Roles = { accent: found.text, ...found };
  // The template's dark screens are black, and a black sheet would not show on them.
  const isRaised = ['backgroundElement', 'backgroundSelected'].every((key) =>
    expo.keys.includes(key),
  );
  const raised = isRaised && { surface: '.backgroundElement', fill: '.backgroundSelected' };
  return {
    expo: {
      clause: expo.isDefaultExport ? 'Colors' : '{ Colors }',
      from: importOf(moduleAt(expo.file)),
      schemeFrom: expo.schemeModule && importOf(expo.schemeModule),
    },
    light: { ...builtIn('light'), ...readFrom('Colors.light', roles) },
    dark: { ...builtIn('dark'), ...readFrom('Colors.dark', { ...roles, ...raised }) },
  };
}

/** The data for `kit/theme.ts`, or nothing if the kit's own file will do. */
export function themeView(
  app: App,
  look: Look,
  importOf: (module: string) => string,
): object | undefined {
  const { styling, theme } = look;
  const unistyles = unistylesRoles(app, look);
  const ownSource = unistyles ? 'unistyles' : styling.endsWith('wind') && styling;
  const source = theme === 'built-in' ? ownSource : theme;
  if (!source) return undefined;

  const byTheme: Record<string, Roles | undefined> = {
    navigation: NAVIGATION_ROLES,
    paper: PAPER_ROLES,
  };
  const live = unistyles ? readFrom('theme', unistyles) : byTheme[source];
  const others = (scheme: 'light' | 'dark'): Roles =>
    Object.fromEntries(
      Object.entries({ ...builtIn(scheme), ...(live && { fill: TINTS[scheme] }) }).filter(
        ([role]) => !live?.[role],
      ),
    );
  const isRouters = routerHasOwnNavigation(app);
  return {
    source,
    live,
    light: source !== 'paper' && others('light'),
    dark: others('dark'),
    labels: /const labels[^]*?\n\};/.exec(BUILT_IN)?.[0],
    navigation: isRouters ? 'expo-router/react-navigation' : NAVIGATION,
    navigation6: !isRouters && isIn(plannedVersion(app, NAVIGATION), '<7'),
    ...(source === 'expo' && expoView(app, importOf)),
  };
}
