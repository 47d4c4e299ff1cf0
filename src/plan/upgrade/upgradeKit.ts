import { hash } from '../../files/hash.js';
import { toLf, withLineEndsOf } from '../../files/text.js';
import { markerLine } from '../../merge/markers.js';
import { parsed } from '../../code/syntax.js';
import { differs } from '../files/differs.js';
import { finalText } from '../output/output.js';
import type { FilePlan, MergeRules } from '../files/planFile.js';
import { formatterOf, type Project } from '../project.js';
import { carryEdits, withExports } from './carryEdits.js';
import { unmetImports } from './checkImports.js';
import { deliveryTo, placesOfAdded, type EditedFile } from './edits.js';
import { isFlatKitFile } from './flatKit.js';
import { conflictFor, type LeftBehind } from './leftBehind.js';
import { NewKit, type Place } from './NewKit.js';
import { isTwin, oldFilesOf, type OldFile } from './oldFiles.js';
import { rewriteApp } from './rewriteApp.js';
import { Rewriter, type Use } from './Rewriter.js';

export interface Upgrade {
  /** Once every file is planned: checks what the app imports, and says where edits went. */
  conclude(plans: readonly FilePlan[]): FilePlan[];
}

/** A file of the old kit that is not as it was generated, and the copy that is kept of it. */
type Changed = OldFile & { readonly mine: string; readonly backup: string };

interface Work {
  readonly project: Project;
  readonly kit: NewKit;
  readonly rewriter: Rewriter;
  readonly placeOf: (use: Use) => Place;
}

const hasBase = (file: Changed): file is Changed & EditedFile => file.base !== undefined;

/** Writes one new file with the edits of the old ones, and a conflict for each that cannot follow. */
async function writeSuccessor(
  stem: string,
  files: readonly Changed[],
  wanted: ReadonlySet<string>,
  { project, kit, rewriter, placeOf }: Work,
): Promise<FilePlan | undefined> {
  const { draft, store } = project;
  const [path, rendered] = [kit.pathOf(stem), kit.file(stem)];
  const formatter = await formatterOf(project);
  const target = {
    isJsx: rendered.isJsx || path.endsWith('.js'),
    format: (text: string, style = {}) => formatter.format(path, text, style),
    hookImports: rewriter.frameHookImports(path),
  };
  const next = await finalText(project, rendered);
  // It is there already if a branch with the old layout was merged into one with the new.
  const before = toLf(draft.read(path) ?? next);

  let source = parsed(before, target.isJsx);
  const left: LeftBehind[] = [];
  for (const file of files) {
    const stemOf = (name: string): string => placeOf({ stem: file.stem, name }).stem;
    const delivery = hasBase(file) && (await deliveryTo(stem, file, { kit, rewriter, stemOf }));
    if (!source || !delivery) {
      if (stem === kit.successorsOf(file.stem)[0]) left.push(file);
      continue;
    }
    const carried = await carryEdits(delivery, { ...target, source });
    source = carried.source;
    for (const { base, mine } of carried.left)
      left.push({ ...file, base: base?.text ?? '', mine: mine?.text ?? '' });
  }

  const code = source ? await target.format(withExports(source, wanted)) : before;
  if (left.length === 0 && !(await differs(path, before, code))) return undefined;

  const text = [code, ...left.map(conflictFor)].join('\n');
  if (!store.has(rendered.path)) store.write(rendered.path, hash(rendered.source), next);
  draft.write(path, withLineEndsOf(await formatter.lineEnd(path), text));
  const names = (each: readonly { path: string }[]): string =>
    [...new Set(each.map((file) => file.path.slice(project.config.dir.length + 1)))].join(', ');
  if (left.length > 0) {
    const reason = `an edit of ${names(left)} could not follow its code, and is backed up`;
    return { path, action: 'conflict', reason, line: markerLine(text) };
  }
  const reason =
    files.length > 0 ? `your edits of ${names(files)}` : 'exports what the app imports';
  return { path, action: 'merge', reason };
}

/** A deletion is an edit: a new file whose old ones were all deleted is on record, and is not written. */
async function keepDeletions({ project, kit }: Work, oldFiles: readonly OldFile[]): Promise<void> {
  const { store } = project;
  const successors = (files: readonly OldFile[]): string[] =>
    files.flatMap(({ stem }) => kit.successorsOf(stem));
  const living = successors(oldFiles.filter(({ mine, path }) => mine || isTwin(path)));
  for (const stem of successors(oldFiles).filter((each) => !living.includes(each))) {
    const file = kit.file(stem);
    if (!store.has(file.path))
      store.write(file.path, hash(file.source), await finalText(project, file));
  }
}

/** Moves an app from the flat kit of the first release, in the draft. The usual plan then follows. */
export async function upgradeKit(project: Project, rules: MergeRules): Promise<Upgrade> {
  const { draft, store, warnings } = project;
  const recorded = store.paths().filter(isFlatKitFile);
  const kit = new NewKit(project, recorded.some((path) => path.endsWith('.js')) ? 'js' : 'ts');
  kit.checkIsClear();

  const oldFiles = oldFilesOf(project);
  const changed: Changed[] = [];
  for (const file of oldFiles) {
    const { path, base, mine } = file;
    if (mine === undefined || !(await differs(path, base, mine))) continue;
    const backup = store.backUp(path);
    if (rules.overwrite) warnings.add(`Your version of ${path} is in ${backup}.`);
    else changed.push({ ...file, mine, backup });
  }

  const added = new Map(
    changed.filter(hasBase).map((file) => [file.stem, placesOfAdded(file, kit)]),
  );
  const placeOf = ({ stem, name }: Use): Place => {
    const own = added.get(stem)?.get(name);
    return own === undefined ? kit.placeOf(stem, name) : { stem: own, name };
  };
  const rewriter = new Rewriter(project, kit, oldFiles, placeOf);
  const work = { project, kit, rewriter, placeOf };
  for (const { path } of oldFiles) draft.delete(path);
  for (const path of recorded) store.delete(path);

  const app = await rewriteApp(project, rewriter, oldFiles);
  const unshared = app.uses.map(placeOf).filter((p) => p.statement?.exportAt === undefined);
  const stems = [
    ...changed.flatMap(({ stem }) => kit.successorsOf(stem)),
    ...unshared.map((p) => p.stem),
  ];
  const successors: FilePlan[] = [];
  for (const stem of new Set(stems)) {
    const files = changed.filter((file) => kit.successorsOf(file.stem).includes(stem));
    const wanted = new Set(unshared.filter((place) => place.stem === stem).map(({ name }) => name));
    const plan = await writeSuccessor(stem, files, wanted, work);
    if (plan) successors.push(plan);
  }
  if (!rules.overwrite) await keepDeletions(work, oldFiles);

  return {
    conclude(plans) {
      const present = successors.filter(({ path }) => draft.bytes(path));
      const touched = [...app.paths, ...present.map(({ path }) => path)];
      const own = [...present, ...app.conflicts, ...unmetImports(project, touched)];
      const isSaidBetter = ({ path, action }: FilePlan): boolean =>
        present.some((plan) => plan.path === path) ||
        (action !== 'conflict' && own.some((plan) => plan.path === path));
      return [...plans.filter((plan) => !isSaidBetter(plan)), ...own];
    },
  };
}
