import { optionTable } from '../../../src/options/table.js';

export type Replacement = readonly [
  from: string | RegExp,
  to: string | ((found: string) => string),
];

const addImport = (line: string): Replacement => [/^import /m, `${line}\nimport `];
const fromReactNative = (name: string): Replacement => [
  /StyleSheet,(?=[^;]*from 'react-native')/,
  `StyleSheet, ${name},`,
];
const beforeReturn = (code: string): Replacement => [
  /\n {2}return \(/,
  `\n  ${code}\n\n  return (`,
];

/** What people do to a sheet's component. Each applies whatever the options, and all apply at once. */
export const usualEdits: Readonly<Record<string, readonly Replacement[]>> = {
  'content before the children': [
    fromReactNative('Text'),
    ['{children}', '<Text>Before</Text>\n{children}'],
  ],
  'content after the children': [
    fromReactNative('Switch'),
    ['{children}', '{children}\n<Switch value />'],
  ],
  'a wrapper round the children': [['{children}', '<View style={{ gap: 8 }}>{children}</View>']],
  'content beside the header': [['{header}', '{header}<View testID="rule" />']],
  'a default footer': [['{footer}', '{footer ?? <View testID="spacer" />}']],
  'state and a handler': [
    addImport("import { useState } from 'react';"),
    beforeReturn('const [height, setHeight] = useState(0);'),
    ['<Footer ', '<Footer key={height > 0 ? 1 : 0} '],
    ['<View style={styles.header}', '<View onLayout={() => setHeight(1)} style={styles.header}'],
  ],
  'a prop': [
    [/(export type \w+Props\b[^;]*);/, '$1 & { title?: string };'],
    [/\bfooter,/, "footer, title = 'Filter',"],
    [/label="[^"]*"/, 'label={title}'],
  ],
  'a helper': [
    [
      '\nconst styles =',
      '\nexport function double(n: number) {\n  return n * 2;\n}\n\nconst styles =',
    ],
  ],
  'a comment': [['const settings =', '// Tuned by hand.\nconst settings =']],
  'a changed setting': [['overdrag: 0.25', 'overdrag: 0']],
  'a new setting': [['overdrag:', 'initialIndex: 0,\n  overdrag:']],
  'a changed style': [['borderRadius: 24', 'borderRadius: 8']],
  'a style property': [['borderRadius:', 'borderWidth: 1,\n    borderRadius:']],
  'a new style': [[/\n\}\);\n$/, '\n  badge: { margin: 4 },\n});\n']],
  'other padding': [['paddingBottom: 20', 'paddingBottom: 32']],
  'a colour': [['colors.surface', 'colors.fill']],
};

export function applyEdits(text: string, replacements: readonly Replacement[]): string {
  return replacements.reduce((edited, [from, to]) => {
    const next = edited.replace(from, to as string);
    if (next === edited) throw new Error(`The component has no ${from}.`);
    return next;
  }, text);
}

export interface OptionChange {
  readonly key: string;
  readonly from: unknown;
  readonly to: unknown;
}

/** Each option from its default to each other value, and back. A preset or adapter is another sheet. */
export const optionChanges: readonly OptionChange[] = optionTable
  .filter(({ key }) => key !== 'preset' && key !== 'adapter')
  .flatMap(({ key, choices, default: usual }) => {
    const others =
      typeof usual === 'boolean'
        ? [!usual]
        : choices
          ? Object.keys(choices).slice(1)
          : [['50%', '90%']];
    return others.flatMap((other) => [
      { key, from: usual, to: other },
      { key, from: other, to: usual },
    ]);
  });
