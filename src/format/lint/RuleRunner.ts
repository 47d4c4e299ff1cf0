import type { ESLint, Linter } from 'eslint';

const WITHOUT_TYPES = {
  project: null,
  programs: null,
  projectService: false,
  EXPERIMENTAL_useProjectService: false,
};

export interface Run {
  /** The rules to leave out. */
  readonly off: readonly string[];
  readonly hasTypes?: boolean;
  /** Whether to apply a problem's fix. */
  readonly fix?: (message: Linter.LintMessage) => boolean;
}

/** Runs the app's ESLint with some of its rules off. Runs must take turns. */
export class RuleRunner {
  readonly #instances = new Map<string, ESLint>();
  /** A new instance validates the whole config again. From version 9, one can serve any rules. */
  readonly #canFilter: boolean;
  #off: ReadonlySet<string> = new Set();
  #fix: Run['fix'];

  constructor(
    private readonly Eslint: typeof ESLint,
    private readonly isFlat: boolean,
  ) {
    this.#canFilter = isFlat && parseInt(Eslint.version, 10) >= 9;
  }

  lint(path: string, text: string, run: Run): Promise<ESLint.LintResult[]> {
    this.#off = new Set(run.off);
    this.#fix = run.fix;
    return this.instance(run).lintText(text, { filePath: path });
  }

  instance({ off, hasTypes = false }: Run): ESLint {
    const configuredOff = this.#canFilter ? [] : off;
    const key = [hasTypes, ...configuredOff].join();
    const eslint = this.#instances.get(key) ?? this.#create(configuredOff, hasTypes);
    this.#instances.set(key, eslint);
    return eslint;
  }

  #create(off: readonly string[], hasTypes: boolean): ESLint {
    const types = hasTypes ? {} : { parserOptions: WITHOUT_TYPES };
    const rules = Object.fromEntries(off.map((rule) => [rule, 'off'] as const));
    return new this.Eslint({
      overrideConfig: { rules, ...(this.isFlat ? { languageOptions: types } : types) },
      fix: (message) => this.#fix?.(message) ?? false,
      ...(this.#canFilter && { ruleFilter: ({ ruleId }) => !this.#off.has(ruleId) }),
    });
  }
}
