import { posix } from 'node:path';
import { Refusal } from '../../errors.js';
import type { Draft } from '../../files/Draft.js';
import { isSource, isWithin, withoutExtension } from '../../files/paths.js';
import { decode, encode } from '../../files/text.js';
import { appSources } from '../imports/appImports.js';
import { importFixer } from '../imports/fixImports.js';
import { NewPaths, type PathMap } from './NewPaths.js';
import type { Project } from '../project.js';

const COMPANION =
  /^(__mocks__\/|__snapshots__\/)?([^/]+?)((?:\.(?:web|ios|android|native))?\.[jt]sx?(?:\.snap)?)$/;

export interface Relocation {
  /** The files or folders that move. One that is not there still takes its imports along. */
  readonly moves: PathMap;
  /** Files whose imports are to mean another file, as when two are joined. They do not move. */
  readonly redirects?: PathMap;
  /** Where the sheets are before the move, if that is not the config's `dir`. */
  readonly fromDir?: string;
}

/** The files that tools find by the name of `from`: its platform variants, mock and snapshots. */
function companionsOf(draft: Draft, from: string, to: string): [string, string][] {
  const [name, newName] = [from, to].map((path) => posix.basename(withoutExtension(path)));
  const folder = posix.dirname(from);
  return draft.filesUnder(folder).flatMap((path) => {
    const [, inner = '', stem, ending] =
      COMPANION.exec(posix.relative(`/${folder}`, `/${path}`)) ?? [];
    const isCompanion = stem === name && inner + ending !== posix.extname(path);
    return isCompanion ? [[path, posix.join(posix.dirname(to), inner + newName + ending)]] : [];
  });
}

function withCompanions({ config, draft, store }: Project, moves: PathMap): PathMap {
  const companions = [...moves]
    .filter(([from]) => isSource(from))
    .flatMap(([from, to]) => companionsOf(draft, from, to))
    .filter(([path]) => !store.has(path.slice(config.dir.length + 1)));
  return new Map([...companions, ...moves]);
}

/**
 * Moves files and their bases, in the draft, and corrects every module path in the app and in the
 * bases. A relative path stays relative, and an aliased one keeps its alias.
 */
export async function moveFiles(project: Project, relocation: Relocation): Promise<void> {
  const { draft, relocations } = project;
  const paths = withCompanions(project, relocation.moves);
  const moves = new NewPaths(paths);
  const fix = importFixer(
    project,
    new NewPaths(new Map([...(relocation.redirects ?? []), ...paths])),
  );
  const fixImports = (path: string, text: string) => fix(path, moves.ofFile(path), text);

  for (const { path, text } of appSources(project)) {
    if (moves.ofFile(path) !== path) continue;
    const fixed = await fixImports(path, text);
    if (fixed !== text) draft.write(path, fixed);
  }

  // All leave before any arrives, so that a file may take another's place.
  const leaving = new Map<string, Buffer>();
  for (const path of [...paths.keys()].flatMap((from) => filesAt(draft, from))) {
    const bytes = draft.bytes(path);
    if (!bytes) continue;
    leaving.set(
      path,
      isSource(path) ? encode(await fixImports(path, decode(bytes)), bytes) : bytes,
    );
    draft.delete(path);
  }
  for (const [path, bytes] of leaving) arrive(draft, path, moves.ofFile(path), bytes);

  await moveBases(project, relocation.fromDir ?? project.config.dir, moves, fixImports);
  relocations.push(fixImports);
}

function filesAt(draft: Draft, path: string): string[] {
  const inside = draft.filesUnder(path);
  return inside.length > 0 || !posix.extname(path) ? inside : [path];
}

function arrive(draft: Draft, from: string, to: string, bytes: Buffer): void {
  if (draft.bytes(to)?.equals(bytes) === false) {
    throw new Refusal(
      'file-exists',
      `${to}  This file is in the way of ${from}.\nMove or delete one of them, and run again.`,
    );
  }
  draft.write(to, bytes);
}

/** A base gets the same corrections as its file, so that they do not count as edits. */
async function moveBases(
  { config, store }: Project,
  fromDir: string,
  moves: NewPaths,
  fixImports: (path: string, text: string) => Promise<string>,
): Promise<void> {
  const bases = store.paths().map((path) => ({ path, text: store.read(path)?.text }));
  const arriving: [path: string, text: string][] = [];
  for (const { path, text } of bases) {
    const newFile = moves.ofFile(`${fromDir}/${path}`);
    const newPath = isWithin(config.dir, newFile) ? newFile.slice(config.dir.length + 1) : path;
    const fixed = text && isSource(path) ? await fixImports(`${fromDir}/${path}`, text) : text;
    if (newPath === path && fixed === text) continue;

    // A damaged base still says that the file was generated.
    if (fixed === undefined) store.move(path, newPath);
    else {
      store.delete(path);
      arriving.push([newPath, fixed]);
    }
  }
  for (const [path, text] of arriving) store.write(path, 'moved', text);
}
