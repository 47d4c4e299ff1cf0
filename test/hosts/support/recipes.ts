export interface Recipe {
  /** An app template on npm, and the folder of its tarball that holds the app. */
  readonly template: { readonly spec: string; readonly folder: string };
  /** Replaces the template's dependencies, for an SDK that has no template of its own. */
  readonly replaceDependencies?: boolean;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  /** Files to add. Null deletes one of the template's. */
  readonly files?: Record<string, string | null>;
}

// What `expo lint` writes on its first run.
const EXPO_ESLINT_CONFIG = `const { defineConfig } = require('eslint/config');
const expoConfig = require('eslint-config-expo/flat');

module.exports = defineConfig([expoConfig, { ignores: ['dist/*'] }]);
`;

const BLANK_APP = `import { Text, View } from 'react-native';

export default function App() {
  return (
    <View>
      <Text>Blank</Text>
    </View>
  );
}
`;

export const recipes = {
  /** Expo Router, React Compiler, Gesture Handler 2, Reanimated 4, Testing Library 13. */
  expo57: {
    template: { spec: 'expo-template-default@57.0.28', folder: 'package' },
    dependencies: { '@shopify/flash-list': '2.0.2', 'expo-blur': '~57.0.3' },
    devDependencies: {
      '@react-native/jest-preset': '0.86.3',
      '@testing-library/react-native': '^13.3.3',
      '@types/jest': '^29.5.14',
      eslint: '^9.25.0',
      'eslint-config-expo': '~57.0.2',
      jest: '^29.7.0',
      'jest-expo': '~57.0.6',
      'react-test-renderer': '19.2.3',
    },
    files: {
      'eslint.config.js': EXPO_ESLINT_CONFIG,
      // What `expo start` writes on its first run.
      'expo-env.d.ts': '/// <reference types="expo/types" />\n',
    },
  },

  /** The community template as it comes: Jest 29, Prettier 2, ESLint 8, no Reanimated. */
  bare87: {
    template: { spec: '@react-native-community/template@0.87.2', folder: 'package/template' },
  },

  /** React Native 0.89, Gesture Handler 3, Reanimated 4.8, Testing Library 14. */
  expo59: {
    template: { spec: 'expo-template-blank@57.0.28', folder: 'package' },
    replaceDependencies: true,
    dependencies: {
      '@shopify/flash-list': '~2.3.2',
      expo: '~59.0.1',
      react: '19.3.0',
      'react-dom': '19.3.0',
      'react-native': '0.89.0',
      'react-native-gesture-handler': '~3.5.1',
      'react-native-reanimated': '4.8.1',
      'react-native-safe-area-context': '~5.11.1',
      'react-native-web': '0.22.0',
      'react-native-worklets': '0.14.1',
    },
    devDependencies: {
      '@react-native/jest-preset': '0.89.0',
      '@testing-library/react-native': '^14.1.1',
      '@types/jest': '^29.5.14',
      '@types/react': '~19.3.0',
      jest: '^29.7.0',
      'test-renderer': '~1.3.1',
      typescript: '~6.0.3',
    },
    files: {
      'App.js': null,
      'App.tsx': BLANK_APP,
      'tsconfig.json':
        '{ "extends": "expo/tsconfig.base", "compilerOptions": { "strict": true } }\n',
    },
  },

  /** Plain JavaScript, React 18, React Native 0.76, Gesture Handler 2, Reanimated 3, no Jest. */
  expo52: {
    template: { spec: 'expo-template-blank@52.0.78', folder: 'package' },
    dependencies: {
      'expo-asset': '~11.0.5',
      'react-native-gesture-handler': '~2.20.2',
      'react-native-reanimated': '~3.16.1',
    },
  },
} satisfies Record<string, Recipe>;

export type HostName = keyof typeof recipes;
