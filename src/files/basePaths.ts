import { isSource, STORE } from './paths.js';

export const BASES = `${STORE}/base`;
// An extension that no compiler, linter, formatter or bundler takes for source.
const EXTENSION = '.base';

export const basePath = (path: string): string => `${BASES}/${path}${EXTENSION}`;

/** The generated file that a stored base describes, if `path` is one. */
export function generatedPathOf(path: string): string | undefined {
  if (!path.startsWith(`${BASES}/`) || !path.endsWith(EXTENSION) || path.includes('\\'))
    return undefined;
  const generated = path.slice(BASES.length + 1, -EXTENSION.length);
  const isOurKind = isSource(generated) || generated.endsWith('.md');
  return generated.includes('/') && isOurKind ? generated : undefined;
}
