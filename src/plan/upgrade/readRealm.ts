import { isSource } from '../../files/paths.js';
import { toLf } from '../../files/text.js';
import { differs } from '../files/differs.js';
import { renamedTo, whereIs } from '../files/whereIs.js';
import { filesIn, type Output } from '../output/output.js';
import type { Project } from '../project.js';
import { outlineOf } from './outline.js';
import { Places, type NewFile, type OldFile } from './Places.js';
import { realmOf } from './realms.js';

/** Matches the bases of one realm with its new output. */
export async function readRealm(project: Project, output: Output, realm: string): Promise<Places> {
  const { draft, store } = project;
  const isIn = (path: string): boolean => isSource(path) && realmOf(project, path) === realm;
  const news: NewFile[] = [];
  for (const file of filesIn(output).filter(({ path }) => isIn(path))) {
    const { stripTypes } = file.path.endsWith('.js')
      ? await import('../../code/stripTypes.js')
      : {};
    const outline = outlineOf(file.path, stripTypes?.(file.source, file.isJsx) ?? file.source);
    if (outline) news.push({ ...file, outline });
  }

  const olds: OldFile[] = [];
  for (const path of store.paths().filter(isIn)) {
    const usual = whereIs(project, path);
    const isGone = !news.some((file) => file.path === path);
    const at = (isGone && !draft.bytes(usual) && renamedTo(project, path)) || usual;
    const [base, text] = [store.read(path)?.text, draft.read(at)];
    const isEdited = text !== undefined && (await differs(at, base, text));
    const mine = isEdited ? outlineOf(path, toLf(text)) : undefined;
    olds.push({ path, at, base: outlineOf(path, base), mine, isEdited });
  }
  return new Places(olds, news);
}
