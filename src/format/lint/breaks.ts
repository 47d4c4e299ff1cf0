import { nameFaults } from '../../code/names.js';
import { tryParse } from '../../code/syntax.js';

/** Globals that rules bring in, in place of `window`, `parseInt` and the like. */
const isGlobal = (name: string): boolean =>
  name in globalThis || /^(Readonly\w*|Record)$/.test(name);

function faultsOf(path: string, text: string) {
  const file = tryParse(text, !path.endsWith('.ts'));
  return file && { ...nameFaults(file), errors: file.errors?.length ?? 0 };
}

/** Each step's result is the next one's start. */
const known = new Map<string, ReturnType<typeof faultsOf>>();

/** Whether fixes have broken the syntax, or left a sound name undeclared or declared twice. */
export function breaksCode(path: string, before: string, after: string): boolean {
  const [was, is] = [before, after].map((text) => {
    if (!known.has(path + text)) known.set(path + text, faultsOf(path, text));
    return known.get(path + text);
  });
  if (!was || !is) return was !== undefined;
  return (
    is.errors > was.errors ||
    [...is.free].some((name) => !was.free.has(name) && !isGlobal(name)) ||
    [...is.twice].some((name) => !was.twice.has(name))
  );
}
