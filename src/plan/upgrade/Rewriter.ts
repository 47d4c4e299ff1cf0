import { posix } from 'node:path';
import { withoutExtension } from '../../files/paths.js';
import { applySplices, removal, type Splice } from '../../files/text.js';
import { mergeImports } from '../../merge/imports/mergeImports.js';
import { parsed, type Parsed } from '../../code/syntax.js';
import { importsIn, isRelative, relativeSpecifier } from '../../code/imports.js';
import { resolverOf, type Resolve } from '../imports/appImports.js';
import { allowsJsx } from '../files/differs.js';
import { importFixer, specifierFixer } from '../imports/fixImports.js';
import { NewPaths } from '../move/NewPaths.js';
import type { Project } from '../project.js';
import { SUCCESSORS } from './flatKit.js';
import { FRAME_HOOKS, withoutFrame } from './frameHooks.js';
import { namedImportsIn, printImport, type Name, type NamedImport } from './namedImports.js';
import type { NewKit, Place } from './NewKit.js';
import type { OldFile } from './oldFiles.js';
import { withNames } from './outline.js';

/** One name that a file takes from the flat kit. */
export interface Use {
  readonly stem: string;
  readonly name: string;
}

const PLAIN = { keyword: 'import', quote: "'", semicolon: ';' };

/** Adds those of the `offered` imports that `body` needs, and drops those of `old` that it does not. */
export function withImports(
  body: Parsed,
  old: Parsed,
  offered: string,
  isJsx: boolean,
): Parsed | undefined {
  const parse = (text: string): Parsed | undefined => parsed(text, isJsx);
  const next = parse(offered);
  return next && mergeImports(old, body, next, 'new', parse);
}

/** Points code that was written against the flat kit at the new one, name by name. */
export class Rewriter {
  readonly #resolve: Resolve;
  /** By path from the app, without extension. */
  readonly #stems = new Map<string, string>();
  readonly #fixPaths: ReturnType<typeof importFixer>;

  constructor(
    private readonly project: Project,
    private readonly kit: NewKit,
    oldFiles: readonly OldFile[],
    private readonly placeOf: (use: Use) => Place,
  ) {
    const { config, draft } = project;
    const oldPaths = new Set(oldFiles.map(({ path }) => path));
    const others = draft.filesUnder(`${config.dir}/kit`).filter((path) => !oldPaths.has(path));
    const usersOwn = new Set(others.map(withoutExtension));
    for (const { path, stem } of oldFiles) this.#stems.set(withoutExtension(path), stem);
    for (const stem of Object.keys(SUCCESSORS)) {
      const module = `${config.dir}/kit/${stem}`;
      if (!usersOwn.has(module)) this.#stems.set(module, stem);
    }

    const redirects = [...this.#stems].map(
      ([module, stem]) => [`${module}.ts`, kit.pathOf(kit.successorsOf(stem)[0])] as const,
    );
    this.#resolve = resolverOf(project);
    this.#fixPaths = importFixer(project, new NewPaths(new Map(redirects)));
  }

  /** The file of the flat kit that a module path means, if any. */
  #find(path: string, specifier: string): { module: string; stem: string } | undefined {
    for (const module of this.#resolve(path, specifier).map(withoutExtension)) {
      const stem = this.#stems.get(module);
      if (stem !== undefined) return { module, stem };
    }
    return undefined;
  }

  isAffected(path: string, text: string): boolean {
    return importsIn(text).some(({ specifier }) => this.#find(path, specifier));
  }

  usesIn(path: string, text: string): Use[] {
    return namedImportsIn(text).flatMap(({ specifier, names }) => {
      const stem = this.#find(path, specifier)?.stem;
      return stem === undefined ? [] : names.map(({ imported }) => ({ stem, name: imported }));
    });
  }

  /** The offsets of module paths that take a whole file, such as a mock's, if it was joined or renamed. */
  wholeUsesIn(path: string, text: string): number[] {
    const named = namedImportsIn(text);
    return importsIn(text).flatMap(({ specifier, start }) => {
      const stem = this.#find(path, specifier)?.stem;
      if (stem === undefined || named.some((each) => each.start < start && start < each.end))
        return [];
      return posix.basename(this.kit.successorsOf(stem)[0]) === posix.basename(stem) ? [] : start;
    });
  }

  /** `text` is at `path`, and its code is going to `newPath`. It has LF line ends. */
  async rewrite(path: string, newPath: string, text: string): Promise<string> {
    const { splices, renames } = await this.#splitImports(path, newPath, text);
    const fixed = await this.#fixPaths(path, newPath, applySplices(text, splices));
    const source = parsed(fixed, allowsJsx(path));
    return source ? withNames(source, renames) : fixed;
  }

  /** The same, for a file that stays and may call `useFrame`. */
  async rewriteInPlace(path: string, text: string): Promise<string> {
    const isJsx = allowsJsx(path);
    const rewritten = await this.rewrite(path, path, text);
    const frame = namedImportsIn(rewritten).find(({ names }) =>
      names.some(({ imported }) => imported === 'useFrame'),
    );
    const source = frame?.specifier.endsWith('/frame') && parsed(rewritten, isJsx);
    if (!frame || !source) return rewritten;

    const body = parsed(withoutFrame(source).text, isJsx);
    const old = parsed(`import { useFrame } from ${JSON.stringify(frame.specifier)};`, isJsx);
    const hooks = this.frameHookImports(path, frame);
    return (body && old && withImports(body, old, hooks, isJsx)?.text) ?? rewritten;
  }

  /** An import of each hook that stands in for `useFrame`, in the style of `like`. */
  frameHookImports(path: string, like?: NamedImport): string {
    const modules = [...new Set(Object.values(FRAME_HOOKS))];
    const lines = modules.flatMap((module) => {
      const target = this.kit.pathOf(module);
      if (target === path) return [];
      const names = Object.keys(FRAME_HOOKS)
        .filter((hook) => FRAME_HOOKS[hook] === module)
        .map((hook) => ({ imported: hook, local: hook, isType: false }));
      const specifier =
        like && !isRelative(like.specifier)
          ? like.specifier.replace(/motion\/frame$/, module)
          : relativeSpecifier(path, withoutExtension(target));
      return printImport(like ?? PLAIN, names, specifier);
    });
    return lines.join('\n');
  }

  /** One import for each file that the names are in now, standing where the first of them stood. */
  async #splitImports(path: string, newPath: string, text: string) {
    const groups = new Map<string, { first: NamedImport; names: Name[]; specifier: string }>();
    const statements: NamedImport[] = [];
    const renames: Record<string, string> = {};

    for (const statement of namedImportsIn(text)) {
      const old = this.#find(path, statement.specifier);
      if (!old) continue;
      statements.push(statement);
      for (const name of statement.names) {
        const place = this.placeOf({ stem: old.stem, name: name.imported });
        const target = this.kit.pathOf(place.stem);
        if (name.local === name.imported && place.name !== name.local)
          renames[name.local] = place.name;
        if (target === newPath) continue;

        const moves = new NewPaths(new Map([[`${old.module}.ts`, target]]));
        const specifier = await specifierFixer(this.project, moves)(
          path,
          path,
          statement.specifier,
        );
        const key = `${statement.keyword} ${target}`;
        const group = groups.get(key) ?? { first: statement, names: [], specifier };
        groups.set(key, { ...group, names: [...group.names, { ...name, imported: place.name }] });
      }
    }

    const splices = statements.map((statement): Splice => {
      const { start, end, comments } = statement;
      const lines = [...groups.values()]
        .filter(({ first }) => first === statement)
        .map(({ names, specifier }) => printImport(statement, names, specifier));
      const replacement = [...comments, ...lines].join('\n');
      return replacement ? { start, end, text: replacement } : removal(text, start, end);
    });
    return { splices, renames };
  }
}
