import { Refusal } from '../../errors.js';
import { isSource, STORE } from '../../files/paths.js';
import { parsed } from '../../code/syntax.js';
import { renderKit, type Rendered } from '../../render/render.js';
import { kitTraits } from '../../render/traits.js';
import type { Project } from '../project.js';
import { RENAMED, stemOf, SUCCESSORS } from './flatKit.js';
import { outlineOf, type Statement } from './outline.js';

/** Where the code goes of a file that has no successor in this app. */
const FALLBACK = 'parts/Sheet';

/** Where one top-level name of the flat kit is now. */
export interface Place {
  readonly stem: string;
  readonly name: string;
  /** Undefined if the new kit has no such name. */
  readonly statement?: Statement;
}

/** Today's kit, in the language and names of the flat one. Those can change afterwards. */
export class NewKit {
  readonly #files: ReadonlyMap<string, Rendered>;
  readonly #statements = new Map<string, readonly Statement[]>();

  constructor(
    private readonly project: Project,
    language: 'ts' | 'js',
  ) {
    const { app, config } = project;
    const sheets = config.sheets.map(({ options }) => options);
    const hasNavigation = kitTraits(app, sheets).navigation;
    const files = [...renderKit(app, sheets, { ...config, language, fileNames: 'pascal' }).values()]
      .flat()
      .filter(({ path }) => isSource(path))
      .filter(({ path }) => hasNavigation || stemOf(path) !== 'screen/navigation');
    this.#files = new Map(files.map((file) => [stemOf(file.path), file]));
  }

  /** Refuses to begin if one of the user's files stands where the kit is going. */
  checkIsClear(): void {
    const { draft, store } = this.project;
    for (const [stem, { path }] of this.#files) {
      if (!stem.includes('/') || store.has(path) || !draft.bytes(this.pathOf(stem))) continue;
      throw new Refusal(
        'file-exists',
        `${this.pathOf(stem)}  The kit is moving to this path, and ${STORE}/ has no record of writing the file there.\nMove it away, and run again.`,
      );
    }
  }

  file(stem: string): Rendered {
    const file = this.#files.get(stem);
    if (!file) throw new Error(`The kit has no ${stem}.`);
    return file;
  }

  has(stem: string): boolean {
    return this.#files.has(stem);
  }

  /** From the app. */
  pathOf(stem: string): string {
    return `${this.project.config.dir}/${this.file(stem).path}`;
  }

  successorsOf(oldStem: string): [string, ...string[]] {
    const [first = FALLBACK, ...rest] = (SUCCESSORS[oldStem] ?? []).filter((s) => this.has(s));
    return [first, ...rest];
  }

  placeOf(oldStem: string, oldName: string): Place {
    const renamed = RENAMED[oldStem] ?? {};
    const name = Object.hasOwn(renamed, oldName) ? (renamed[oldName] ?? oldName) : oldName;
    for (const stem of SUCCESSORS[oldStem] ?? []) {
      const statement = this.#statementsIn(stem).find((each) => each.name === name);
      if (statement) return { stem, name, statement };
    }
    return { stem: this.successorsOf(oldStem)[0], name };
  }

  #statementsIn(stem: string): readonly Statement[] {
    const file = this.#files.get(stem);
    const source = file && !this.#statements.has(stem) && parsed(file.source, file.isJsx);
    if (source) this.#statements.set(stem, outlineOf(source).statements);
    return this.#statements.get(stem) ?? [];
  }
}
