import { posix } from 'node:path';
import { format } from 'prettier';
import { merge } from '../../../src/merge/merge.js';

export const pretty = (text: string, style = {}): Promise<string> =>
  format(text, { parser: 'babel-ts', singleQuote: true, ...style });

export async function merged(base: string, mine: string, next: string) {
  const texts = { base: await pretty(base), mine: await pretty(mine), next: await pretty(next) };
  return merge(texts, true, pretty, (path) => posix.join('/s/f', path));
}
