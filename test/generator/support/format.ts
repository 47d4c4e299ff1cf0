import * as prettier from 'prettier';

const STYLE = { parser: 'babel-ts', singleQuote: true, printWidth: 100 };
const formatted = new Map<string, string>();

/** Formats as an app with no formatter of its own does. Neither a text nor its result is formatted again. */
export async function format(text: string, overrides = {}): Promise<string> {
  const style = JSON.stringify(overrides);
  const result =
    formatted.get(style + text) ?? (await prettier.format(text, { ...STYLE, ...overrides }));
  formatted.set(style + text, result).set(style + result, result);
  return result;
}
