import { namedImportsIn } from '../../code/namedImports.js';
import type { Range } from '../../code/syntax.js';

const OPENING = /\b(import|export)\s+(type\s+)?\{[^{}]*$/;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

interface Name {
  readonly imported: string;
  readonly local: string;
  readonly isType: boolean;
}

/** `import { … } from '…'`, or the same with `export`, without its semicolon. */
export interface NameList extends Range {
  readonly keyword: string;
  readonly names: readonly Name[];
  readonly specifier: string;
  readonly comments: readonly string[];
}

export function nameListsIn(text: string): NameList[] {
  return namedImportsIn(text, () => true).flatMap(({ specifier, names, whole, start, end }) => {
    const opening = !whole && names[0] && OPENING.exec(text.slice(0, names[0].start));
    if (!opening) return [];
    const [, keyword = '', onlyTypes] = opening;
    const isType = (at: number): boolean =>
      !!onlyTypes || /\btype\s+$/.test(text.slice(opening.index, at));
    return {
      start: opening.index,
      end: end + 1,
      keyword,
      specifier,
      names: names.map(({ name, local, start }) => ({
        imported: name,
        local,
        isType: isType(start),
      })),
      comments: text.slice(opening.index, start).match(COMMENT) ?? [],
    };
  });
}

export function printNames(keyword: string, names: readonly Name[], quoted: string): string {
  const onlyTypes = names.every(({ isType }) => isType);
  const items = names.map(({ imported, local, isType }) => {
    const name = imported === local ? local : `${imported} as ${local}`;
    return isType && !onlyTypes ? `type ${name}` : name;
  });
  return `${keyword} ${onlyTypes ? 'type ' : ''}{ ${items.join(', ')} } from ${quoted}`;
}
