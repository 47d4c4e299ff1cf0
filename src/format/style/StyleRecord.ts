import { join } from 'node:path';
import type { Options } from 'prettier';
import { readText } from '../../app/files.js';
import { ownFiles } from '../../app/ownFiles.js';
import type { App } from '../../app/types.js';
import type { Draft } from '../../files/Draft.js';
import { STORE } from '../../files/paths.js';
import { optionsIn } from './options.js';
import { styleOfCode } from './styleOfCode.js';

const PATH = `${STORE}/style.txt`;
const SAMPLE_SIZE = 40;

const HEADER = `# Whether generated files get the fixes of the app's ESLint or Biome.
lint: true
`;
const BEFORE_OPTIONS = '# Their style wherever no formatter config can be read.\n';

/**
 * What the first run settled about formatting, so that it does not drift as the app grows. An app
 * whose sheets were generated without this file goes on as it began.
 */
export class StyleRecord {
  #options: Options | undefined;

  private constructor(
    private readonly app: App,
    private readonly draft: Draft,
    private readonly isNew: boolean,
  ) {}

  static open(app: App, draft: Draft, isFirstRun: boolean): StyleRecord | undefined {
    const exists = draft.bytes(PATH) !== undefined;
    if (!exists && !isFirstRun) return undefined;
    if (!exists) draft.write(PATH, HEADER);
    return new StyleRecord(app, draft, !exists);
  }

  get lints(): boolean {
    return /^lint:\s*true\b/m.test(this.draft.read(PATH) ?? '');
  }

  /** The style of the app's own files. */
  options(): Options {
    return (this.#options ??= this.#settle());
  }

  #settle(): Options {
    const { app, draft } = this;
    const recorded = optionsIn(draft.read(PATH) ?? '');
    if (Object.keys(recorded).length > 0) return recorded;

    const texts = ownFiles(app, SAMPLE_SIZE).map((path) => readText(join(app.root, path)) ?? '');
    const found = styleOfCode(texts);
    if (this.isNew) {
      // With no sign at all, an indent is still written down, so that the question stays settled.
      const lines = Object.entries({ tabWidth: 2, ...found }).map((pair) => `${pair.join(': ')}\n`);
      draft.write(PATH, HEADER + BEFORE_OPTIONS + lines.join(''));
    }
    return found;
  }
}
