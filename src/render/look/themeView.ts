import { expoThemeOf } from '../../app/look/themes.js';
import { NAVIGATION, routerHasOwnNavigation } from '../../app/routerNavigation.js';
import type { App } from '../../app/types.js';
import { moduleOf } from '../../code/imports.js';
import { Refusal } from '../../errors.js';
import { importFrom } from './appModules.js';
import { rolesIn, unistylesRoles, type Roles } from './colors.js';
import type { PlacedLook } from './lookView.js';

const NAVIGATION_ROLES: Roles = {
  surface: 'theme.colors.card',
  text: 'theme.colors.text',
  fill: 'isDark ? theme.colors.border : theme.colors.background',
  line: 'theme.colors.border',
  accent: 'theme.colors.primary',
  onAccent: 'theme.colors.card',
  danger: 'theme.colors.notification',
};

function readFrom(object: string, roles: Roles): Roles {
  // Whatever the accent is, it stands out from the surface.
  const onAccent = roles.accent && (roles.onAccent ?? roles.surface);
  const entries = Object.entries({ ...roles, onAccent }).filter(([, path]) => path);
  return Object.fromEntries(entries.map(([role, path]) => [role, object + path]));
}

function expoView(app: App, dir: string): object {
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
    expoTheme: {
      isDefaultExport: expo.isDefaultExport,
      from: importFrom(app, dir, moduleOf(expo.file)),
      schemeFrom: expo.schemeModule && importFrom(app, dir, expo.schemeModule),
    },
    appColors: {
      light: readFrom('Colors.light', roles),
      dark: readFrom('Colors.dark', { ...roles, ...raised }),
      live: false,
    },
  };
}

/** The data for `kit/theme.ts`. The `live` colours are read in its hook, so the palette omits them. */
export function themeView(app: App, look: PlacedLook): object {
  if (look.theme === 'expo') return expoView(app, look.dir);
  const roles = unistylesRoles(app, look);
  const live = look.theme === 'navigation' ? NAVIGATION_ROLES : roles && readFrom('theme', roles);
  const omitted = Object.fromEntries(Object.keys(live ?? {}).map((role) => [role, undefined]));
  return {
    appColors: { light: omitted, dark: omitted, live },
    navigationFrom: routerHasOwnNavigation(app) ? 'expo-router/react-navigation' : NAVIGATION,
  };
}
