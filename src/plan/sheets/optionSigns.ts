import { declaredValue, itemsOf } from '../../code/literals.js';
import { tokensOf, type Token } from '../../code/tokens.js';

/** The parts of a sheet's file in which options show, whatever its formatting and language. */
export interface Facts {
  /** The entries of `const settings`, each value as JSON if it is a plain one. */
  readonly settings: ReadonlyMap<string, string>;
  /** Each element as `<Name`, and each of its attributes as `<Name attribute`. */
  readonly elements: readonly string[];
}

function printed(value: readonly Token[]): string {
  const texts = value.map(({ kind, text }) => (kind === 'string' ? `"${text}"` : text));
  return texts.join('').replace(/,(?=[\]}])/g, '');
}

export function factsOf(text: string): Facts {
  const tokens = tokensOf(text);
  let tag = '';
  const elements = tokens.flatMap(({ kind, text }) => {
    if (kind === 'tag') return (tag = `<${text}`);
    return kind === 'attribute' ? `${tag} ${text}` : [];
  });
  const entries = itemsOf(declaredValue(tokens, 'settings'));
  const settings = new Map(entries.map(([key, , ...value]) => [key?.text ?? '', printed(value)]));
  return { settings, elements };
}
