import type { SheetName, SheetOptions } from '../options/types.js';

const RENDER_ITEM = 'renderItem={({ item }) => <Text>{item}</Text>}';

const LIST_PROPS: Partial<Record<SheetOptions['content'], string>> = {
  'flat-list': "data={['One', 'Two', 'Three']}",
  'flash-list': "data={['One', 'Two', 'Three']}",
  'section-list': "sections={[{ data: ['One', 'Two', 'Three'] }]}",
};

function sheetElement(component: string, { preset, content }: SheetOptions): string[] {
  const list = LIST_PROPS[content];
  if (preset !== 'blank') return [`<${component} sheet={sheet} />`];
  if (list) return [`<${component}`, '  sheet={sheet}', `  ${list}`, `  ${RENDER_ITEM}`, '/>'];
  return [`<${component} sheet={sheet}>`, '  <Text>Anything</Text>', `</${component}>`];
}

/** A whole screen that opens the sheet. It is both TypeScript and JavaScript. */
export function usageSnippet(
  { component, hook, label }: SheetName,
  options: SheetOptions,
  from: string,
): string {
  const sheet = sheetElement(component, options);
  const parts = options.preset === 'blank' ? 'Button, Text, View' : 'Button, View';

  return `import { ${parts} } from 'react-native';
import { ${component}, ${hook} } from '${from}';

export default function Screen() {
  const sheet = ${hook}();
  return (
    <View style={{ flex: 1, justifyContent: 'center' }}>
      <Button title="${label}" onPress={() => sheet.open()} />
      ${sheet.join('\n      ')}
    </View>
  );
}`;
}
