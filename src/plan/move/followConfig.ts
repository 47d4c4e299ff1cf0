import { Refusal } from '../../errors.js';
import { spell } from '../../files/fileNames.js';
import { CONFIG, isWithin, withoutExtension } from '../../files/paths.js';
import { foldCase } from '../../files/Spelling.js';
import { strayDir } from './strayDir.js';
import { folderOf } from '../files/unusedFiles.js';
import { filesIn, type Output } from '../output/output.js';
import type { Project } from '../project.js';
import { moveFiles } from './moveFiles.js';

/** After a change of `dir`, moves the sheets and the kit, with what the user keeps in their folders. */
export async function followDir(project: Project): Promise<void> {
  const { config, store } = project;
  const stray = strayDir(project);
  if (stray) throw new Refusal('bad-config', `${stray.problem}\n${stray.step}`);

  const [from, to] = [store.dir, config.dir];
  if (from === undefined || from === to) return;

  const folders = [...new Set(store.paths().map(folderOf))];
  const holder = folders.find((folder) => isWithin(`${from}/${folder}`, to));
  if (holder) {
    throw new Refusal(
      'bad-config',
      `${CONFIG}  "dir" is inside ${from}/${holder}, which has to move there.\nChoose a folder outside it.`,
    );
  }
  // Two spellings of one folder cannot stand side by side, so nothing stays behind.
  const moves =
    foldCase(from) === foldCase(to)
      ? new Map([[from, to]])
      : new Map(folders.map((folder) => [`${from}/${folder}`, `${to}/${folder}`]));
  await moveFiles(project, { moves, fromDir: from });
}

/** After a change of `fileNames`, renames the generated files. Tells whether there were any. */
export async function followFileNames(project: Project, output: Output): Promise<boolean> {
  const { config, store } = project;
  const stems = new Set(filesIn(output).map(({ path }) => withoutExtension(path)));
  const byKebab = new Map([...stems].map((stem) => [spell(stem, 'kebab'), stem]));

  const moves = new Map<string, string>();
  for (const path of store.paths()) {
    const stem = withoutExtension(path);
    const newStem = stems.has(stem) ? undefined : byKebab.get(spell(stem, 'kebab'));
    if (newStem === undefined) continue;
    // The extension is left to a change of language, which also converts the text.
    moves.set(`${config.dir}/${path}`, `${config.dir}/${newStem}${path.slice(stem.length)}`);
  }
  if (moves.size > 0) await moveFiles(project, { moves });
  return moves.size > 0;
}
