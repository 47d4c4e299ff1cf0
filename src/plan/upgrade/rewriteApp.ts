import { isWithin, withoutExtension } from '../../files/paths.js';
import { positionAt, toLf, withLineEndsOf } from '../../files/text.js';
import { moduleOf } from '../../code/imports.js';
import { appSources } from '../imports/appImports.js';
import type { FilePlan } from '../files/planFile.js';
import { formatterOf, type Project } from '../project.js';
import { RESHAPED } from './flatKit.js';
import type { OldFile } from './oldFiles.js';
import type { Rewriter, Use } from './Rewriter.js';

export interface RewrittenApp {
  /** The files that took something from the flat kit. */
  readonly paths: readonly string[];
  /** What the user's own code takes from it. */
  readonly uses: readonly Use[];
  readonly conflicts: readonly FilePlan[];
}

/** A variant such as `Handle.ios.tsx` stood in for a file that is gone. */
function strandedVariant(path: string, oldFiles: readonly OldFile[]): FilePlan[] {
  const isVariant = moduleOf(path) !== withoutExtension(path) && !/\/index\.\w+$/.test(path);
  const old = isVariant && oldFiles.find((file) => moduleOf(file.path) === moduleOf(path));
  const reason = `it stood in for ${old && old.path}, whose code has moved, so nothing loads it now`;
  return old ? [{ path, action: 'conflict', reason }] : [];
}

/** Corrects each file that stays, and its base, so that the correction does not count as an edit. */
export async function rewriteApp(
  project: Project,
  rewriter: Rewriter,
  oldFiles: readonly OldFile[],
): Promise<RewrittenApp> {
  const { config, draft, store, warnings, relocations } = project;
  const formatter = await formatterOf(project);
  const fix = async (path: string, text: string): Promise<string> => {
    if (!rewriter.isAffected(path, text)) return text;
    const fixed = withLineEndsOf(text, await rewriter.rewriteInPlace(path, toLf(text)));
    return formatter.keepFormatted(path, text, fixed);
  };
  const [paths, uses, conflicts]: [string[], Use[], FilePlan[]] = [[], [], []];

  for (const { path, text } of appSources(project)) {
    conflicts.push(...strandedVariant(path, oldFiles));
    if (!rewriter.isAffected(path, text)) continue;

    const generated = isWithin(config.dir, path) ? path.slice(config.dir.length + 1) : '';
    const usual = rewriter.usesIn(path, store.read(generated)?.text ?? '');
    const own = rewriter
      .usesIn(path, text)
      .filter((use) => !usual.some(({ stem, name }) => stem === use.stem && name === use.name));
    const reshaped = own.filter(({ stem, name }) => RESHAPED[stem]?.includes(name));
    if (reshaped.length > 0) {
      const names = reshaped.map(({ name }) => name).join(', ');
      const reason = `it uses the kit's ${names}, whose shape has changed: check each use`;
      conflicts.push({ path, action: 'conflict', reason });
    }
    for (const offset of rewriter.wholeUsesIn(path, text)) {
      warnings.add(
        `${path}:${positionAt(text, offset).line}  This takes a whole kit file, which was renamed or joined with others. Its path is corrected; check the names that it uses.`,
      );
    }
    paths.push(path);
    uses.push(...own);
    draft.write(path, await fix(path, text));
  }

  for (const path of store.paths()) {
    const base = store.read(path)?.text;
    const fixed = base && (await fix(`${config.dir}/${path}`, base));
    if (fixed && fixed !== base) store.write(path, 'moved', fixed);
  }
  relocations.push(fix);
  return { paths, uses, conflicts };
}
