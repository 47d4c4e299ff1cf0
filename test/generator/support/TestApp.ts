import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa, type Options } from 'execa';
import { expect } from 'vitest';
import type { Report } from '../../../src/commands/types.js';
import { NO_OPTIMISER, OFFLINE_ENV } from '../../quickStart.js';
import { scratchFolder } from '../../scratch.js';

export const BIN = fileURLToPath(new URL('../../../bin/create-sheet.js', import.meta.url));
export const CONFIG = 'sheets.config.json';
export const DIR = 'src/components/sheets';
export const COMPONENT = `${DIR}/filter/FilterSheet.tsx`;

const ROOT_COMPONENT = `import { View } from 'react-native';

export default function App() {
  return <View />;
}
`;

const WRITING_COMMANDS = ['add', 'regenerate', 'remove', 'rename'];

export type Result = Omit<Report, 'text' | 'data'> &
  Record<string, unknown> & {
    readonly exitCode: number | undefined;
    /** The action for each path that is not `unchanged`. */
    readonly changed: Record<string, string>;
  };

export { scratchFolder };

/** An app on disk, with no node_modules, in a folder whose name has a space and a dot. */
export class TestApp {
  constructor(readonly root = join(scratchFolder(), 'app')) {}

  static create({ dependencies = {}, typescript = true } = {}): TestApp {
    const app = new TestApp();
    const manifest = {
      name: 'app',
      dependencies: { react: '19.2.3', 'react-native': '0.87.0', ...dependencies },
    };
    app.write('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
    app.write(typescript ? 'App.tsx' : 'App.js', ROOT_COMPONENT);
    if (typescript) app.write('tsconfig.json', '{}\n');
    return app;
  }

  static #prepared = new Map<string, Promise<TestApp>>();

  /** An app in which `add filter` has run with these flags. */
  static async withFilter(...flags: string[]): Promise<TestApp> {
    const prepare = async (): Promise<TestApp> => {
      const app = TestApp.create();
      await app.succeed('add', 'filter', ...flags);
      return app;
    };
    const prepared = TestApp.#prepared.get(flags.join()) ?? prepare();
    TestApp.#prepared.set(flags.join(), prepared);
    return (await prepared).copy();
  }

  copy(): TestApp {
    const app = new TestApp();
    fs.cpSync(this.root, app.root, { recursive: true });
    return app;
  }

  path(file: string): string {
    return join(this.root, file);
  }

  has(file: string): boolean {
    return fs.existsSync(this.path(file));
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  write(file: string, contents: string | Buffer): void {
    fs.mkdirSync(dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), contents);
  }

  replace(file: string, from: string | RegExp, to: string): void {
    expect(this.read(file)).toMatch(from);
    this.write(file, this.read(file).replace(from, to));
  }

  append(file: string, text: string): void {
    this.write(file, this.read(file) + text);
  }

  delete(file: string): void {
    fs.rmSync(this.path(file), { recursive: true });
  }

  /** Changes the config by hand. A sheet set to `undefined` is taken out. */
  configure({
    sheets = {},
    ...settings
  }: {
    sheets?: Record<string, object | undefined>;
    [key: string]: unknown;
  }): void {
    const config = {
      sheets: {},
      ...(this.has(CONFIG) && JSON.parse(this.read(CONFIG))),
      ...settings,
    };
    for (const [name, options] of Object.entries(sheets))
      config.sheets[name] = options && { ...config.sheets[name], ...options };
    this.write(CONFIG, `${JSON.stringify(config, null, 2)}\n`);
  }

  /** Every file and folder, with its bytes. */
  tree(folder = ''): Record<string, string> {
    const entries = fs.readdirSync(this.path(folder), { withFileTypes: true }).flatMap((entry) => {
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.isDirectory()) return [[`${path}/`, ''], ...Object.entries(this.tree(path))];
      return [[path, entry.isFile() ? fs.readFileSync(this.path(path), 'latin1') : 'link']];
    });
    return Object.fromEntries(entries);
  }

  backups(): string[] {
    return Object.entries(this.tree('.create-sheet')).flatMap(([path, text]) =>
      path.endsWith('.bak') ? [text] : [],
    );
  }

  /** Runs the built binary with exactly these arguments. */
  async exec(args: string[], options: Options = {}, bin = BIN) {
    const defaults = { cwd: this.root, reject: false, stdin: 'ignore' } as const;
    const command = [NO_OPTIMISER, bin, ...args];
    const { exitCode, signal, stdout, stderr } = await execa(process.execPath, command, {
      ...defaults,
      ...options,
      env: { ...OFFLINE_ENV, ...options.env },
    });
    return { exitCode, signal, stdout: String(stdout), stderr: String(stderr) };
  }

  /** Runs a command with `--json`, and without installing. */
  async run(...args: string[]): Promise<Result> {
    const installs = WRITING_COMMANDS.includes(args[0] ?? '');
    const { exitCode, stdout, stderr } = await this.exec([
      ...args,
      '--json',
      ...(installs ? ['--no-install'] : []),
    ]);
    if (stdout === '')
      throw new Error(`It printed no report, and exited with ${exitCode}:\n${stderr}`);
    const report = JSON.parse(stdout) as Omit<Report, 'text' | 'data'>;
    const changed = report.files
      .filter(({ action }) => action !== 'unchanged')
      .map(({ path, action }) => [path, action]);
    return { ...report, exitCode, changed: Object.fromEntries(changed) };
  }

  async succeed(...args: string[]): Promise<Result> {
    const result = await this.run(...args);
    expect(result.error).toBeUndefined();
    expect(result).toMatchObject({ ok: true, exitCode: 0 });
    return result;
  }

  /** Expects exit code 2 with nothing written, and gives the message. */
  async refusal(...args: string[]): Promise<string> {
    const before = this.tree();
    const { exitCode, error } = await this.run(...args);
    expect(exitCode, error?.message).toBe(2);
    expect(this.tree()).toEqual(before);
    return error?.message ?? '';
  }
}
