import { isSource, isWithin } from '../../files/paths.js';
import { moduleOf } from '../../code/imports.js';
import { README, type Rendered } from '../../render/render.js';
import { modulesIn, resolverOf, type Resolve } from '../imports/appImports.js';
import { planFile, type FilePlan, type MergeRules } from './planFile.js';
import { fileOf } from './whereIs.js';
import type { Project } from '../project.js';

/**
 * Plans generated modules along their imports. It follows the merged text, so what the user's
 * edits import is kept or written too. Paths are from the sheets folder.
 */
export class ImportWalk {
  readonly #plans = new Map<string, FilePlan>();
  readonly #imported = new Set<string>();
  readonly #resolve: Resolve;
  /** Kit modules that the sheets import, each with the reason to restore it. They wait for `openKit`. */
  #held: Map<string, string> | undefined = new Map();

  constructor(
    private readonly project: Project,
    private readonly modules: Map<string, readonly Rendered[]>,
    private readonly rules: MergeRules,
    /** Where the files are that the user renamed, from the app. */
    private readonly renamed: ReadonlyMap<string, string>,
  ) {
    this.#resolve = resolverOf(project);
  }

  /** `restore` is the reason to bring back a module that the user deleted. */
  async visit(module: string, restore?: string): Promise<void> {
    for (const file of this.modules.get(module) ?? []) {
      // An import still resolves without its web variant.
      const reason = file.path.includes('.web.') ? undefined : restore;
      const earlier = this.#plans.get(file.path);
      if (earlier && !(earlier.isAbsent && reason)) continue;

      const where = { restore: reason, at: this.renamed.get(file.path) };
      this.#plans.set(file.path, await planFile(this.project, file, this.rules, where));
      await this.followImports(file.path);
    }
  }

  async followImports(path: string): Promise<void> {
    const { config, draft, store } = this.project;
    const file = this.renamed.get(path) ?? fileOf(this.project, path);
    const text = (isSource(file) && draft.read(file)) || '';
    for (const target of modulesIn(this.#resolve, file, text)) {
      const module = target.slice(config.dir.length + 1);
      if (!isWithin(config.dir, target) || this.#imported.has(module)) continue;
      this.#imported.add(module);

      if (this.modules.has(module)) {
        const reason = `restored, because ${path} imports it`;
        if (this.#held && store.isShared(module)) this.#held.set(module, reason);
        else await this.visit(module, reason);
      } else if (module !== 'kit' && store.isShared(module)) {
        // A file from an older version.
        for (const old of store.paths())
          if (moduleOf(old) === module) await this.followImports(old);
      }
    }
  }

  /** Which kit an app gets depends on what its merged sheets import. */
  async openKit(kit: ReadonlyMap<string, readonly Rendered[]>): Promise<void> {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const [module, files] of kit) if (module !== README) this.modules.set(module, files);
    for (const [module, reason] of held) await this.visit(module, reason);
  }

  /** Whether it is imported and this version has nothing to put in its place. */
  isImported(path: string): boolean {
    return this.#imported.has(moduleOf(path)) && !this.modules.has(moduleOf(path));
  }

  /** Files that were generated before and have not been reached. */
  unvisited(): string[] {
    return this.project.store.paths().filter((path) => !this.#plans.has(path));
  }

  /** Files that were reached, and that the user has deleted. */
  absent(): string[] {
    return [...this.#plans].flatMap(([path, { isAbsent }]) => (isAbsent ? [path] : []));
  }

  plans(): FilePlan[] {
    return [...this.#plans.values()];
  }
}
