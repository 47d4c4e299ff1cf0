// Small apps on the Expo 57 host, each set up as its library's guide says, with colours of its own.

type Colors = { readonly surface: string; readonly text: string; readonly accent: string };

export interface LookApp {
  /** What it lists beside the host's own. */
  readonly packages: readonly string[];
  readonly files: Readonly<Record<string, string>>;
  /** What the first `add` must record. */
  readonly recorded: object;
  readonly light: Colors;
  readonly dark: Colors;
  /** What a screen gives a sheet for corners of 16. */
  readonly ownProps: string;
}

const OWN = {
  light: { surface: 'rgb(255, 251, 240)', text: 'rgb(41, 30, 10)', accent: 'rgb(154, 52, 18)' },
  dark: { surface: 'rgb(28, 25, 23)', text: 'rgb(250, 240, 225)', accent: 'rgb(253, 186, 116)' },
};
const { light, dark } = OWN;
const BY_STYLE = 'style={{ borderRadius: 16 }}';
// In the style sheet it comes before the sheet's own class, so it wins only if they are merged.
const BY_CLASS = 'className="rounded-2xl"';

const metro = (name: string, from: string, options: string): string =>
  `const { getDefaultConfig } = require('expo/metro-config');
const { ${name} } = require('${from}');

module.exports = ${name}(getDefaultConfig(__dirname), { ${options} });
`;

const variables = (prefix: string, { surface, text, accent }: Colors, muted: string): string =>
  Object.entries({
    background: surface,
    foreground: text,
    primary: accent,
    'primary-foreground': surface,
    muted: 'rgba(128, 110, 80, 0.16)',
    'muted-foreground': muted,
    border: 'rgba(128, 110, 80, 0.3)',
    destructive: 'rgb(220, 38, 38)',
  })
    .map(([name, value]) => `--${prefix}${name}: ${value};`)
    .join(' ');
const tokens = (prefix: string) => ({
  light: variables(prefix, light, 'rgb(105, 90, 70)'),
  dark: variables(prefix, dark, 'rgb(180, 168, 150)'),
});

const CN = `import { clsx, type ClassValue } from 'clsx';
import { twMerge } from 'tailwind-merge';

export function cn(...inputs: ClassValue[]) {
  return twMerge(clsx(inputs));
}
`;

const nativeWindFiles = (theme: string) => ({
  'babel.config.js': `module.exports = {
  presets: [['babel-preset-expo', { jsxImportSource: 'nativewind' }], 'nativewind/babel'],
};
`,
  'metro.config.js': metro('withNativeWind', 'nativewind/metro', `input: './global.css'`),
  'nativewind-env.d.ts': '/// <reference types="nativewind/types" />\n',
  // The sheets are not among these, so `add` has to put them there.
  'tailwind.config.js': `module.exports = {
  content: ['./App.tsx', './sheets.preview.tsx'],
  presets: [require('nativewind/preset')],
${theme}};
`,
});
const TAILWIND3 = '@tailwind base;\n@tailwind components;\n@tailwind utilities;\n';

const paperTheme = ({ surface, text, accent }: Colors, base: string): string => `{
  ...${base},
  colors: {
    ...${base}.colors,
    primary: '${accent}',
    onPrimary: '${surface}',
    onSurface: '${text}',
    elevation: { ...${base}.colors.elevation, level1: '${surface}' },
  },
}`;

const wrapper = (imports: string, provider: string, prop: string, themes: readonly string[]) =>
  `import type { ReactNode } from 'react';
${imports}

const light = ${themes[0]};
const dark = ${themes[1]};

export default function Providers({ children, isDark }: { children: ReactNode; isDark: boolean }) {
  return <${provider} ${prop}={isDark ? dark : light}>{children}</${provider}>;
}
`;

export const lookApps = {
  /** With react-native-reusables' tokens and its `cn`. */
  nativewind: {
    packages: ['nativewind', 'react-native-css-interop', 'tailwindcss', 'clsx', 'tailwind-merge'],
    files: {
      ...nativeWindFiles(`  darkMode: 'class',
  theme: {
    extend: {
      colors: {
        background: 'var(--background)',
        foreground: 'var(--foreground)',
        border: 'var(--border)',
        destructive: 'var(--destructive)',
        primary: { DEFAULT: 'var(--primary)', foreground: 'var(--primary-foreground)' },
        muted: { DEFAULT: 'var(--muted)', foreground: 'var(--muted-foreground)' },
      },
    },
  },
`),
      'global.css': `${TAILWIND3}@layer base {\n  :root { ${tokens('').light} }\n  .dark:root { ${tokens('').dark} }\n}\n`,
      'src/lib/utils.ts': CN,
    },
    recorded: { styling: 'nativewind' },
    ...OWN,
    ownProps: BY_CLASS,
  },

  /** Stock classes that follow the system, no `cn`, and Lucide. */
  'nativewind-stock': {
    packages: [
      'nativewind',
      'react-native-css-interop',
      'tailwindcss',
      'tailwind-merge',
      'lucide-react-native',
      'react-native-svg',
    ],
    files: { ...nativeWindFiles(''), 'global.css': TAILWIND3 },
    recorded: { styling: 'nativewind' },
    light: { surface: 'rgb(255, 255, 255)', text: 'rgb(23, 23, 23)', accent: 'rgb(37, 99, 235)' },
    dark: { surface: 'rgb(23, 23, 23)', text: 'rgb(250, 250, 250)', accent: 'rgb(96, 165, 250)' },
    ownProps: BY_CLASS,
  },

  uniwind: {
    packages: ['uniwind', 'tailwindcss', 'tailwind-merge', '@expo/vector-icons'],
    files: {
      'metro.config.js': metro(
        'withUniwindConfig',
        'uniwind/metro',
        `cssEntryFile: './styles/global.css'`,
      ),
      'uniwind-types.d.ts': '/// <reference types="uniwind/types" />\n',
      // The sheets are outside this folder, so `add` has to name them.
      'styles/global.css': `@import 'tailwindcss';
@import 'uniwind';

@layer theme {
  :root {
    @variant light { ${tokens('color-').light} }
    @variant dark { ${tokens('color-').dark} }
  }
}
`,
    },
    recorded: { styling: 'uniwind' },
    ...OWN,
    ownProps: BY_CLASS,
  },

  unistyles: {
    packages: ['react-native-unistyles', 'react-native-nitro-modules'],
    files: {
      'babel.config.js': `module.exports = {
  presets: ['babel-preset-expo'],
  plugins: [['react-native-unistyles/plugin', { root: 'src' }]],
};
`,
      'src/unistyles.ts': `import { StyleSheet } from 'react-native-unistyles';

const light = { colors: { background: '${light.surface}', typography: '${light.text}', tint: '${light.accent}' } };
const dark = { colors: { background: '${dark.surface}', typography: '${dark.text}', tint: '${dark.accent}' } };

declare module 'react-native-unistyles' {
  export interface UnistylesThemes {
    light: typeof light;
    dark: typeof dark;
  }
}

StyleSheet.configure({ themes: { light, dark }, settings: { initialTheme: 'light' } });
`,
    },
    recorded: { styling: 'unistyles' },
    ...OWN,
    ownProps: BY_STYLE,
  },

  paper: {
    packages: ['react-native-paper', '@expo/vector-icons'],
    files: {
      'sheets.preview.tsx': wrapper(
        `import { MD3DarkTheme, MD3LightTheme, PaperProvider } from 'react-native-paper';`,
        'PaperProvider',
        'theme',
        [paperTheme(light, 'MD3LightTheme'), paperTheme(dark, 'MD3DarkTheme')],
      ),
    },
    recorded: { theme: 'paper' },
    ...OWN,
    ownProps: BY_STYLE,
  },

  /** Expo Router's own copy of React Navigation. */
  navigation: {
    packages: ['expo-router'],
    files: {
      'src/Providers.tsx': wrapper(
        `import { DarkTheme, DefaultTheme, ThemeProvider } from 'expo-router';`,
        'ThemeProvider',
        'value',
        (
          [
            [light, 'DefaultTheme'],
            [dark, 'DarkTheme'],
          ] as const
        ).map(
          ([{ surface, text, accent }, base]) =>
            `{ ...${base}, colors: { ...${base}.colors, card: '${surface}', text: '${text}', primary: '${accent}' } }`,
        ),
      ),
      'sheets.preview.tsx': `export { default } from './src/Providers';\n`,
    },
    recorded: { theme: 'navigation' },
    ...OWN,
    ownProps: BY_STYLE,
  },

  /** The template's own theme, hook and icon package. */
  expo: {
    packages: ['expo-symbols'],
    files: {},
    recorded: { theme: 'expo' },
    light: { surface: 'rgb(255, 255, 255)', text: 'rgb(0, 0, 0)', accent: 'rgb(0, 0, 0)' },
    dark: { surface: 'rgb(33, 34, 37)', text: 'rgb(255, 255, 255)', accent: 'rgb(255, 255, 255)' },
    ownProps: BY_STYLE,
  },
} satisfies Record<string, LookApp>;

export type LookName = keyof typeof lookApps;
