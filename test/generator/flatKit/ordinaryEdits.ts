import type { TestApp } from '../support/TestApp.js';
import { DIR } from '../support/TestApp.js';

interface KitEdit {
  /** From the sheets folder, without extension. */
  readonly from: string;
  readonly changes: readonly (readonly [from: string | RegExp, to: string])[];
  readonly to: string;
  readonly shows: readonly (string | RegExp)[];
}

const addImport = (line: string) => [/^import /m, `${line}\nimport `] as const;

/** What people do to a kit, in code that is TypeScript and JavaScript alike. All apply at once. */
export const ordinaryEdits: Readonly<Record<string, KitEdit>> = {
  'a colour': {
    from: 'kit/theme',
    changes: [["surface: '#ffffff'", "surface: '#fffff0'"]],
    to: 'kit/theme',
    shows: ["surface: '#fffff0'"],
  },
  'a style in a renamed file': {
    from: 'kit/Handle',
    changes: [['width: 40, height: 5', 'width: 64, height: 5']],
    to: 'kit/parts/GrabBar',
    shows: ['width: 64, height: 5'],
  },
  'a field of useFrame that the new code does not read': {
    from: 'kit/Handle',
    changes: [
      ["'aria-label': labels.handle,", "'aria-label': `${options.label}: ${labels.handle}`,"],
    ],
    to: 'kit/parts/GrabBar',
    shows: ['`${options.label}: ${labels.handle}`', 'const options = useOptions();'],
  },
  'a further field of useFrame': {
    from: 'kit/CloseButton',
    changes: [
      ['const { store, options }', 'const { store, options, isActive }'],
      ['role="button"', 'role="button"\n      disabled={!isActive}'],
    ],
    to: 'kit/parts/CloseButton',
    shows: ['disabled={!isActive}', /import \{ usePlace \} from '..\/state\/stack'/],
  },
  'a constant': {
    from: 'kit/geometry',
    changes: [['COAST_SECONDS = 0.2', 'COAST_SECONDS = 0.21']],
    to: 'kit/motion/geometry',
    shows: ['COAST_SECONDS = 0.21'],
  },
  'a constant and a style in a joined file': {
    from: 'kit/Recede',
    changes: [
      ['SCALE = 0.92', 'SCALE = 0.94'],
      ["overflow: 'hidden'", "overflow: 'hidden', opacity: 0.98"],
    ],
    to: 'kit/screen/Portal',
    shows: ['SCALE = 0.94', 'opacity: 0.98'],
  },
  'a second edit of that file, from another': {
    from: 'kit/Portal',
    changes: [['has nowhere to show', 'has no place to show']],
    to: 'kit/screen/Portal',
    shows: ['has no place to show'],
  },
  'a prop in a joined component': {
    from: 'kit/NoDrag',
    changes: [['<DragArea ', '<DragArea testID="no-drag" ']],
    to: 'kit/parts/Body',
    shows: ['testID="no-drag"'],
  },
  "a call of the app's own code": {
    from: 'kit/SheetStore',
    changes: [
      addImport("import { track } from '../../../analytics';"),
      ['options.onOpen?.();', "track('opened');\n        options.onOpen?.();"],
    ],
    to: 'kit/state/SheetStore',
    shows: [
      "import { track } from '../../../../analytics';",
      /track\('opened'\);\s+options.onOpen/,
    ],
  },
  'a new constant, used in a renamed function': {
    from: 'kit/useDriver',
    changes: [
      [/^import \{ AccessibilityInfo/m, 'import { AccessibilityInfo, Vibration'],
      [
        'function connect(',
        '// Short enough to feel like a click.\nconst BUZZ_MS = 5;\n\nfunction connect(',
      ],
      [
        'store.options?.onSnap?.();',
        'Vibration.vibrate(BUZZ_MS);\n        store.options?.onSnap?.();',
      ],
    ],
    to: 'kit/motion/frame',
    shows: [
      'like a click.\nconst BUZZ_MS = 5;',
      'Vibration.vibrate(BUZZ_MS);',
      /Vibration[^;]*from 'react-native'/,
    ],
  },
  'a new export, and comments round the file': {
    from: 'kit/stack',
    changes: [
      [/^/, '// Reviewed for the spring release.\n'],
      [/$/, '\nexport function countSheets() {\n  return stack.get().length;\n}\n\n// The end.\n'],
    ],
    to: 'kit/state/stack',
    shows: [/^\/\/ Reviewed for/, 'export function countSheets()', /\/\/ The end.\n$/],
  },
  'a re-export of it': {
    from: 'kit/index',
    changes: [['{ closeAll }', '{ closeAll, countSheets }']],
    to: 'kit/index',
    shows: ["export { closeAll, countSheets } from './state/stack';"],
  },
  'an engine': {
    from: 'kit/animated/DragArea',
    changes: [['VELOCITY_MS = 100', 'VELOCITY_MS = 80']],
    to: 'kit/motion/animated',
    shows: ['VELOCITY_MS = 80'],
  },
  'a sheet that uses a renamed part twice': {
    from: 'filter/FilterSheet',
    changes: [
      ['<Handle>', '<Handle style={styles.header}>'],
      ['<Footer ', '{footer ? <Handle>{null}</Handle> : null}\n        <Footer '],
      ['borderRadius: 24', 'borderRadius: 8'],
    ],
    to: 'filter/FilterSheet',
    shows: ['<GrabBar style={styles.header}>', '<GrabBar>{null}</GrabBar>', 'borderRadius: 8'],
  },
};

/** A part that the user wrote against the old kit. */
export const OWN_PART = `import { Text } from 'react-native';

import { useFrame } from './components/sheets/kit/FrameContext';
import { Handle } from './components/sheets/kit/Handle';
import { useSheet, useSheetState } from './components/sheets/kit/handle';
import { countSheets } from './components/sheets/kit/stack';

export function Title() {
  const { options, index: step, store } = useFrame();
  const { isOpen } = useSheetState(useSheet());
  return (
    <Handle>
      <Text onPress={() => store.close()}>{\`\${options.label} \${step} \${isOpen} \${countSheets()}\`}</Text>
    </Handle>
  );
}
`;

export function fileAt(app: TestApp, stem: string, dir = DIR): string {
  const paths = ['.ts', '.tsx', '.js'].map((extension) => `${dir}/${stem}${extension}`);
  // Listed, since `handle.js` also opens `Handle.js` on a disk that ignores case.
  const listed = app.tree(dir);
  return paths.find((path) => path in listed) ?? `${dir}/${stem}`;
}

export function makeOrdinaryEdits(app: TestApp, isTypeScript: boolean): void {
  for (const { from, changes } of Object.values(ordinaryEdits))
    for (const [before, after] of changes)
      app.replace(fileAt(app, from), before, after.replaceAll('$', '$$$$'));
  const [parameter, extension] = isTypeScript ? ['event: string', 'tsx'] : ['event', 'js'];
  app.write(`src/analytics.${extension}`, `export const track = (${parameter}) => event;\n`);
  app.write(`src/Title.${extension}`, OWN_PART);
}
