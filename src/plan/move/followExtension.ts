import { Refusal } from '../../errors.js';
import { withoutExtension } from '../../files/paths.js';
import { toLf, withLineEndsOf } from '../../files/text.js';
import { allowsJsx, differs } from '../files/differs.js';
import { formatterOf, type Project } from '../project.js';

/** The path of a generated file's base, which has the old extension after a change of language. */
export function storedPathOf({ store }: Project, path: string): string | undefined {
  const others = ['.ts', '.tsx', '.js'].map((end) => withoutExtension(path) + end);
  return [path, ...others].find((other) => store.has(other));
}

/** After a change of language, the file and its base go on under the new extension. */
export async function followExtension(project: Project, path: string): Promise<string | undefined> {
  const { config, draft, store, warnings } = project;
  const old = storedPathOf(project, path);
  const [from, to] = [`${config.dir}/${old}`, `${config.dir}/${path}`];
  if (old === undefined || store.has(path) || draft.bytes(to)) return undefined;

  let [base, mine] = [store.read(old)?.text, draft.read(from)];
  if (path.endsWith('.js') && mine !== undefined) {
    const { stripTypes } = await import('../../code/stripTypes.js');
    const isEdited = await differs(old, base, mine);
    const formatter = await formatterOf(project);
    const convert = (text: string) => formatter.format(to, stripTypes(toLf(text), allowsJsx(old)));
    try {
      [base, mine] = [base && (await convert(base)), withLineEndsOf(mine, await convert(mine))];
    } catch {
      throw new Refusal(
        'bad-source',
        `${from}  It does not parse, so it cannot become JavaScript.\nCorrect it and run again.`,
      );
    }
    if (isEdited) warnings.add(`${from} lost its types. The original is in ${store.backUp(from)}.`);
  }
  if (base !== undefined) store.write(path, 'renamed', base);
  if (mine !== undefined) draft.write(to, mine);
  store.delete(old);
  draft.delete(from);
  return from;
}
