import * as prettier from 'prettier';

const STYLE = { parser: 'babel-ts', singleQuote: true, printWidth: 100 };
const formatted = new Map<string, Promise<string>>();

/** Formats as an app with no formatter of its own does. Each text is formatted once. */
export function format(text: string, overrides = {}): Promise<string> {
  const key = JSON.stringify(overrides) + text;
  const result = formatted.get(key) ?? prettier.format(text, { ...STYLE, ...overrides });
  formatted.set(key, result);
  return result;
}
