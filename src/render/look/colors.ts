import { configTokensOf, cssTokensOf } from '../../app/look/tailwind.js';
import { unistylesConfigOf } from '../../app/look/themes.js';
import type { App } from '../../app/types.js';
import type { Look } from '../../options/look.js';

/** For some of the colours of `kit/theme.ts`, what the app calls them. */
export type Roles = Readonly<Record<string, string | undefined>>;

/** The usual names for each colour in a theme, the best first. */
const THEME_KEYS = {
  surface: 'sheet surface background backgroundPrimary backgroundDefault bg card',
  text: 'text typography textPrimary onSurface onBackground foreground',
  muted: 'textSecondary secondaryText textMuted mutedForeground onSurfaceVariant icon',
  fill: 'backgroundElement backgroundSecondary surfaceVariant input',
  line: 'border separator divider backgroundSelected',
  accent: 'primary tint accent brand link',
  onAccent: 'onPrimary primaryForeground',
  danger: 'danger destructive error',
};

const squeeze = (name: string): string => name.replace(/[^a-z]/gi, '').toLowerCase();
const access = (key: string): string => (/^[a-z_]\w*$/i.test(key) ? `.${key}` : `['${key}']`);

/** Each role as the code that reads it from a theme, such as `.colors.text`. */
export function rolesIn(paths: readonly string[][]): Roles | undefined {
  const nameOf = (path: string[]): string =>
    squeeze(path.join('')).replace(/^(colors?|palette)/, '');
  const found = Object.entries(THEME_KEYS).flatMap(([role, names]) => {
    const [path] = names
      .split(' ')
      .flatMap((name) => paths.filter((each) => nameOf(each) === squeeze(name)));
    return path ? [[role, path.map(access).join('')] as const] : [];
  });
  const roles: Roles = Object.fromEntries(found);
  // One without the other could give black on black.
  return roles.surface && roles.text ? roles : undefined;
}

export function unistylesRoles(app: App, { styling, theme }: Look): Roles | undefined {
  const gives = styling === 'unistyles' && theme === 'built-in';
  return gives ? rolesIn(unistylesConfigOf(app)?.paths ?? []) : undefined;
}

/** Tailwind's own colours, light and dark. */
const STOCK: Readonly<Record<string, string>> = {
  surface: 'white neutral-900',
  text: 'neutral-900 neutral-50',
  muted: 'neutral-600 neutral-400',
  fill: 'neutral-100 neutral-800',
  line: 'neutral-200 neutral-800',
  handle: 'neutral-400 neutral-500',
  accent: 'blue-600 blue-400',
  onAccent: 'white neutral-950',
  danger: 'red-600 red-400',
  onDanger: 'white neutral-950',
  backdrop: 'black',
};

/** The roles among react-native-reusables' tokens, which are shadcn's. */
function tokenRoles(tokens: readonly string[]): Roles {
  const first = (...names: string[]) => names.find((name) => tokens.includes(name));
  const text = first('foreground', 'text');
  if (!text || !first('background')) return {};
  const muted = first('muted-foreground');
  const danger = first('destructive');
  return {
    surface: 'background',
    text,
    muted,
    handle: muted,
    // Without its foreground, `muted` may be a colour for text.
    fill: muted && first('muted'),
    line: first('border'),
    accent: first('primary'),
    onAccent: first('primary') && (first('primary-foreground') ?? 'white'),
    danger,
    onDanger: danger && 'white',
  };
}

/** The classes that set a role's colour, such as `bg-white dark:bg-neutral-900` for `bg`. */
export type ColorClass = (utility: string, role: string) => string;

/** Nothing unless classes give the colours. */
export function colorClassOf(app: App, { styling, theme }: Look): ColorClass | undefined {
  if (!styling.endsWith('wind') || theme !== 'built-in') return undefined;
  const roles = tokenRoles(styling === 'uniwind' ? cssTokensOf(app) : configTokensOf(app));
  return (utility, role) => {
    const [light, dark] = (roles[role] ?? STOCK[role])?.split(' ') ?? [];
    if (!light) throw new Error(`No colour has the role ${role}.`);
    return dark ? `${utility}-${light} dark:${utility}-${dark}` : `${utility}-${light}`;
  };
}
