import { kit } from 'virtual:templates';
import { nameOf, printLine, readLines, withOnly } from './importLines.js';

function partsOf(index: string) {
  const start = index.indexOf('\nexport ') + 1;
  return { comment: index.slice(0, start), lines: readLines(index.slice(start)) };
}

/** Every name that migrate's module can export. */
export const gorhomNames = (): string[] =>
  partsOf(kit.get('gorhom/index.ts') ?? '').lines.flatMap(({ items }) => items.map(nameOf));

/** The module's index, with only these names. */
export function gorhomIndex(whole: string, names: ReadonlySet<string>): string {
  const { comment, lines } = partsOf(whole);
  const kept = withOnly(lines, names).map(printLine);
  const hasValue = kept.some((line) => !line.startsWith('export type'));
  return comment + kept.join('') + (hasValue ? '' : 'export {};\n');
}
