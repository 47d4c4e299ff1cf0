import { absentLinters, biomeConfigs, findEslintConfig } from '../../app/linters.js';
import { installedFolder } from '../../app/packages.js';
import type { App } from '../../app/types.js';
import { firstLine } from '../prettier/AppPrettier.js';
import { Biome } from './Biome.js';
import { Eslint } from './Eslint.js';
import { CHANGES_TYPES, type Files, type Linter } from './types.js';

const MAX_RULES_NAMED = 8;

function summaryOf(name: string, rules: readonly string[]): string {
  const counts = [...new Set(rules)]
    .map((rule) => [rule, rules.filter((each) => each === rule).length] as const)
    .sort(([, a], [, b]) => b - a);
  const named = counts.slice(0, MAX_RULES_NAMED).map(([rule, count]) => `${rule} (${count})`);
  const more = counts.length > named.length ? `, and ${counts.length - named.length} more` : '';
  const problems = rules.length === 1 ? '1 problem' : `${rules.length} problems`;
  return `${name} has no fix for ${problems} in the generated files: ${named.join(', ')}${more}.`;
}

/** The app's ESLint and Biome, as far as they are set up and installed. One that fails is dropped. */
export class Linters {
  readonly #working = new Set<Linter>();
  readonly #absent: readonly string[];
  readonly #generated = new Map<string, string>();

  constructor(
    app: App,
    private readonly warn: (warning: string) => void,
  ) {
    const [eslint, biome] = [findEslintConfig(app.root), biomeConfigs(app.root)];
    const biomeFolder = installedFolder(app.root, '@biomejs/biome');

    if (eslint && installedFolder(app.root, 'eslint')) {
      this.#working.add(new Eslint(app.root, eslint));
    }
    if (biome.length > 0 && biomeFolder) this.#working.add(new Biome(app.root, biomeFolder, biome));
    this.#absent = absentLinters(app);
  }

  async fix(path: string, text: string, others = async (): Promise<Files> => new Map()) {
    let fixed = text;
    for (const linter of this.#working) {
      fixed = await linter.fix(path, fixed, others).catch((error: Error) => {
        this.#working.delete(linter);
        const effect = `${linter.name} could not run, so the files lack its fixes`;
        this.warn(`${linter.configFile}  ${effect}: ${firstLine(error)}`);
        return fixed;
      });
    }
    return fixed;
  }

  /** Counts a file among those that `report` speaks of. */
  noteGenerated(path: string, text: string): void {
    this.#generated.set(path, text);
  }

  /** Warns of what the linters still find in the generated files, or that they were not there to ask. */
  async report(): Promise<void> {
    if (this.#generated.size === 0) return;
    for (const name of this.#absent) {
      this.warn(
        `${name} is not installed yet, so the generated files lack its fixes. Once it is, run create-sheet regenerate.`,
      );
    }
    for (const linter of this.#working) {
      const rules = await linter.problemsIn(this.#generated).catch((error: Error) => {
        const effect = `${linter.name}'s fixes are in, but it could not tell what is left`;
        this.warn(`${linter.configFile}  ${effect}: ${firstLine(error)}`);
        return [];
      });
      const unsafe = rules.find((rule) => CHANGES_TYPES.test(rule));
      const unfixable = rules.filter((rule) => rule !== unsafe);
      if (unfixable.length > 0) this.warn(summaryOf(linter.name, unfixable));
      if (unsafe) {
        this.warn(
          `The fix for ${unsafe} is left out, since it would break the kit's types. Turn that rule off for the sheets folder before you run eslint --fix.`,
        );
      }
    }
  }
}
