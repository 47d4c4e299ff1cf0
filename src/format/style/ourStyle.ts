import { haveSameValues } from '../../code/haveSameValues.js';
import type { Style } from '../prettier/library.js';

/** For an app that shows no style of its own. The kit's templates are already in this one. */
export const OUR_STYLE: Style = { singleQuote: true, printWidth: 100 };

const PRETTIER_DEFAULTS: Style = {
  useTabs: false,
  tabWidth: 2,
  jsxSingleQuote: false,
  semi: true,
  bracketSpacing: true,
  arrowParens: 'always',
  trailingComma: 'all',
};

/** Brings text from our style into `style`, where that needs no Prettier. */
export function fromOurStyle(path: string, text: string, style: Style): string | undefined {
  const { proseWrap = 'preserve', plugins = [] } = style;
  if (path.endsWith('.md')) return proseWrap === 'preserve' && !plugins.length ? text : undefined;

  const isOursWith = (change: Style): boolean =>
    haveSameValues(
      { ...PRETTIER_DEFAULTS, ...style },
      { ...PRETTIER_DEFAULTS, ...OUR_STYLE, ...change },
    );
  if (isOursWith({})) return text;
  // The style of Expo's templates: no comma after the last argument or parameter.
  return isOursWith({ trailingComma: 'es5' }) ? text.replace(/,(?=\n *\))/g, '') : undefined;
}
