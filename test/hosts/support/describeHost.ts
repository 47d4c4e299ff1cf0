import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { parseName } from '../../../src/options/name.js';
import { bundle, isBytecode, type Platform } from './bundle.js';
import { copyHost, type Host } from './copyHost.js';
import { installDistributions, type Distribution } from './distributions.js';
import { ignoreCase } from './ignoreCase.js';
import { asOneFile, expectJestPasses } from './jest.js';
import { SHEETS } from './optionSets.js';
import type { Row } from './pairwise.js';
import { recipes, type HostName } from './recipes.js';
import { editJson, expectClean, forgetJest, indexOf, runCli } from './scenario.js';
import { SHEETS_DIR, SOURCE, withFixtures } from './scenario.js';

export interface HostCase {
  readonly name: HostName;
  /** How create-sheet is installed. Another test holds both ways to the same files. */
  readonly from: Distribution;
  /** The app's own type check, lint and format check, all clean before `add`. */
  readonly checks: readonly (readonly [command: string, ...args: string[]])[];
  /** What it is bundled for. Each platform has an old and a new host. */
  readonly platform: Platform;
  readonly root: string;
  /** A file that Metro is sure to load, at the app's top or in `src/app`. */
  readonly entry: string;
  /** Its source is on a disk that ignores case, as on macOS and Windows. */
  readonly ignoresCase?: boolean;
  /** Further tests, run once all the sheets are there. */
  readonly more?: (host: () => Host) => void;
}

const HAND_OFF = {
  engine: 'reanimated',
  content: 'flat-list',
  position: 'bottom',
  drag: 'anywhere',
};

/** The kit files that an app gets only by importing them. */
const ON_REQUEST = ['SheetFlashList', 'SheetFlatList', 'SheetSectionList', 'useSheetPosition'];

const HOSTS = Object.keys(recipes);
const ALL = { ...SHEETS, 'hand-off': HAND_OFF, overflow: { ...HAND_OFF, content: 'view' } };

/** The sheets that fall to a host when each is dealt to one in `among`. */
function dealtTo(name: HostName, among: number): string[] {
  return Object.keys(ALL).filter((_, i) => i % among === HOSTS.indexOf(name) % among);
}

/** Each sheet is in two hosts, one of which has a type check and a linter. */
function sheetsFor(name: HostName): Record<string, Row> {
  const own = [...dealtTo(name, process.env.ALL_SHEETS ? 1 : 2), 'hand-off', 'overflow'];
  const sheets = Object.entries(ALL).filter(([id]) => own.includes(id));
  // Expo 59 has no expo-blur on every registry yet.
  const adapt = (row: Row) =>
    name === 'expo59' && row.backdrop === 'blur' ? { ...row, backdrop: 'dim' } : row;
  return Object.fromEntries(sheets.map(([id, row]) => [id, adapt(row)]));
}

export function describeHost(hostCase: HostCase): void {
  const { name, from, checks, platform, root, entry, ignoresCase, more } = hostCase;
  describe(`${name} with create-sheet`, () => {
    const sheets = sheetsFor(name);
    let host: Host;
    let bins: Record<Distribution, string>;

    beforeAll(async () => {
      [host, bins] = await Promise.all([copyHost(name, 'add'), installDistributions()]);
      if (ignoresCase) host = await ignoreCase(host);
      if (name !== 'bare87') await forgetJest(host);
    });
    afterAll(() => (process.env.KEEP_HOSTS ? undefined : host.remove()));

    it(`adds a sheet, installed from the ${from === 'git' ? 'git URL' : from}`, async () => {
      const report = await runCli(host, bins[from], 'add', 'filter', '--yes');

      expect(report).toMatchObject({ ok: true, warnings: [], steps: [] });
      expect(await host.read(root)).toContain('<SheetProvider>');
    });

    it("passes the sheet's tests, and the app's own", async () => {
      const output = await expectJestPasses(host, [], ['npm', 'test', '--']);
      expect(output).toMatch(/PASS .*FilterSheet\.test/);
      expect(output).not.toMatch(/console\.(error|warn)/);
    });

    it('takes its half of a pairwise covering set of sheets, and is healthy', async () => {
      await editJson<{ sheets: object }>(host, 'sheets.config.json', (config) => {
        config.sheets = { ...config.sheets, ...sheets };
      });
      const imports = ON_REQUEST.map((file) => `import './sheets/kit/${file}';\n`);
      await host.write(`${SOURCE}/onRequest.js`, imports.join(''));
      if (checks.some(([tool]) => tool === 'prettier')) {
        await expectClean(host, 'prettier', '--write', 'sheets.config.json');
      }
      await runCli(host, bins[from], 'regenerate', '--yes');

      expect(await runCli(host, bins[from], 'doctor')).toMatchObject({
        findings: [],
        warnings: [],
      });
      expect(await host.read(root)).toContain('<GestureHandlerRootView>');
    });

    it.for(checks)('has nothing for %s to report', async ([command, ...args]) => {
      await expectClean(host, command, ...args);
    });

    it('passes generated tests, worklets in a second runtime, and the native driver', async () => {
      // Each generated test runs in one of the hosts.
      const share = dealtTo(name, HOSTS.length);
      const components = share.map((id) => parseName(id).component);
      const paths = share.map((id, i) => `./sheets/${id}/${components[i]}.test`);
      await host.write(`${SOURCE}/share.test.js`, asOneFile(paths));
      const tests = ['share.test', '__tests__', 'worklets', 'nativeDriver'];
      const crossed = Object.entries(sheets).filter(([, row]) => !row.preset);

      const output = await withFixtures(host, Object.fromEntries(crossed), () =>
        expectJestPasses(host, ['--testTimeout=120000', ...tests]),
      );
      expect(output).toContain(`Test Suites: ${name === 'bare87' ? 4 : 3} passed`);
      for (const component of components) expect(output).toContain(component);
      expect(output).not.toMatch(/console\.(error|warn)/);
    });

    more?.(() => host);

    it(`bundles every sheet to Hermes bytecode for ${platform}`, async () => {
      await host.write(
        `${SOURCE}/all.js`,
        `require('./onRequest');\n${indexOf({ filter: {}, ...sheets })}`,
      );
      const specifier = entry.includes('/') ? '../components/all' : `./${SOURCE}/all`;
      await host.write(entry, `import '${specifier}';\n${await host.read(entry)}`);

      const bytecode = await bundle(host, platform);
      expect(isBytecode(bytecode)).toBe(true);
      const missing = Object.keys(sheets).filter((id) => !bytecode.includes(id));
      expect(missing, `Sheets from ${SHEETS_DIR} that are not in the bundle`).toEqual([]);
    });
  });
}
