import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { describe, it } from 'vitest';
import { toolBin } from '../hosts/support/tools.js';
import { BARE, bareApp, manifest, type Files } from './support/scratchApp.js';

const OUR_MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const DIR = 'src/components/sheets';
const SHEET = `${DIR}/filter/FilterSheet.tsx`;
const QUICKLY = ['--no-tests', '--no-wire'];

function install(root: string, modules: string, name: string): void {
  const link = join(root, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(modules, name), link, 'junction');
}

function appWith(modules: string, names: readonly string[], files: Files) {
  const devDependencies = Object.fromEntries(names.map((name) => [name, '*']));
  const app = bareApp({ 'package.json': manifest(BARE, { devDependencies }), ...files });
  for (const name of names) install(app.root, modules, name);
  return app;
}

// It prints, notes each load, and has rules that need the types of files not yet written.
const ESLINT_CONFIG = `import { appendFileSync } from 'node:fs';
import typescript from 'typescript-eslint';

console.log('Loading');
appendFileSync('loads.txt', '.');

export default [
  typescript.configs.base,
  {
    files: ['**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      curly: 'error',
      'max-params': ['error', 2],
      '@typescript-eslint/consistent-type-definitions': ['error', 'type'],
      '@typescript-eslint/consistent-type-exports': 'error',
    },
  },
];
`;

// The first rule's fix of an import loses to the second's, and the third then drops that import.
const CLASHING_CONFIG = `import typescript from 'typescript-eslint';

const rule = (visitors) => ({ meta: { fixable: 'code' }, create: visitors });
const rename = (context, node, name) =>
  context.report({ node, message: 'Rename it.', fix: (fixer) => fixer.replaceText(node, name) });

const rules = {
  use: rule((context) => ({
    'Identifier[name="useContext"]': (node) => rename(context, node, 'use'),
  })),
  quotes: rule((context) => ({
    'ImportDeclaration[source.raw=/^.react.$/]'(node) {
      const text = context.sourceCode.getText(node);
      if (text.includes("'")) rename(context, node, text.replaceAll("'", '"'));
    },
  })),
  unused: rule((context) => ({
    'ImportDeclaration:has(Identifier[name="useContext"])'(node) {
      const isUsed = /useContext\\(/.test(context.sourceCode.text);
      if (!isUsed) rename(context, node, context.sourceCode.getText(node).replace(/useContext,?/, ''));
    },
  })),
  harmful: rule((context) => ({
    'CallExpression > Identifier[name="createContext"]': (node) => rename(context, node, 'nowhere'),
  })),
};

export default [
  typescript.configs.base,
  {
    files: ['**/*.{ts,tsx}'],
    plugins: { own: { rules } },
    rules: {
      ...Object.fromEntries(Object.keys(rules).map((name) => ['own/' + name, 'error'])),
      '@typescript-eslint/method-signature-style': 'error',
    },
  },
];
`;

describe.concurrent("the app's own linter", () => {
  it("ESLint's fixes are part of what is generated, and the rest is told", async ({ expect }) => {
    const app = appWith(OUR_MODULES, ['eslint', 'typescript-eslint'], {
      'eslint.config.mjs': ESLINT_CONFIG,
      'tsconfig.json': { compilerOptions: { jsx: 'react-jsx', strict: true, lib: ['es2022'] } },
    });
    const { warnings } = await app.add('--no-tests');

    const eslint = [join(OUR_MODULES, 'eslint/bin/eslint.js'), DIR, '-f', 'json', '-o', 'out.json'];
    await execa(process.execPath, eslint, { cwd: app.root, reject: false });
    const results: { messages: { ruleId: string }[] }[] = JSON.parse(app.read('out.json'));
    const left = results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
    expect([...new Set(left)]).toEqual(['max-params']);
    expect(warnings).toEqual([expect.stringContaining(`files: max-params (${left.length}).`)]);

    const loads = app.read('loads.txt');
    expect((await app.json(['regenerate'])).files.filter((f) => f.action !== 'unchanged')).toEqual(
      [],
    );
    expect(app.read('loads.txt')).toBe(loads);

    app.write({ [SHEET]: `${app.read(SHEET)}\nexport const mine = 1;\n` });
    expect((await app.add('--position', 'top')).exitCode).toBe(0);
    expect(app.read(SHEET)).toMatch(/position: 'top'[^]*mine = 1/);
  });

  it("ESLint's fixes never break the code", async ({ expect }) => {
    const app = appWith(OUR_MODULES, ['eslint', 'typescript-eslint'], {
      'eslint.config.mjs': CLASHING_CONFIG,
    });
    const { warnings } = await app.add(...QUICKLY);
    const handle = app.read(`${DIR}/kit/state/handle.ts`);

    expect(handle).toMatch(/^import \{.*\buse\b.*\} from "react";$[^]* use\(/m);
    expect(handle).not.toContain('nowhere');
    expect(handle).toMatch(/^ {2}close\(result\?/m);
    expect(warnings.join()).toMatch(/own\/harmful[^]*method-signature-style is left out/);
  });

  it('an ESLint that is installed later has its fixes applied by regenerate', async ({
    expect,
  }) => {
    const app = bareApp({
      'package.json': manifest(BARE, { devDependencies: { eslint: '*' } }),
      'eslint.config.mjs': `export default [{ files: ['**/*.js'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } }, rules: { quotes: ['error', 'double'] } }];`,
    });
    const sheet = SHEET.replace('.tsx', '.js');
    expect((await app.add(...QUICKLY, '--js')).warnings.join()).toContain('not installed yet');
    expect((await app.json(['regenerate', '--check'])).exitCode).toBe(0);

    app.write({ [sheet]: `${app.read(sheet)}\nexport const mine = 1;\n` });
    install(app.root, OUR_MODULES, 'eslint');
    expect((await app.json(['regenerate'])).exitCode).toBe(0);
    expect(app.read(`${DIR}/kit/index.js`)).not.toContain(`from '`);
    expect(app.read(sheet)).toMatch(/mine = 1/);

    rmSync(join(app.root, 'node_modules/eslint'));
    expect((await app.json(['regenerate', '--check'])).exitCode).toBe(0);
  });

  it('an ESLint that hangs is named, and the files are written', async ({ expect }) => {
    const app = appWith(OUR_MODULES, ['eslint'], {
      'eslint.config.mjs': 'await new Promise(() => {});',
    });
    const { exitCode, warnings } = await app.add(...QUICKLY);

    expect(exitCode).toBe(0);
    expect(warnings).toEqual([expect.stringMatching(/^eslint.config.mjs {2}ESLint .*never/)]);
    expect(app.has(SHEET)).toBe(true);
  });

  it("Biome's fixes are too", async ({ expect }) => {
    const bin = await toolBin('biome', { '@biomejs/biome': '2.4.9' });
    const rules = {
      recommended: false,
      style: {
        useFilenamingConvention: { level: 'warn', options: { filenameCases: ['snake_case'] } },
      },
    };
    const app = appWith(dirname(bin), ['@biomejs/biome'], { '.biome.json': { linter: { rules } } });
    const { warnings } = await app.add('--no-tests');

    const biome = join(dirname(bin), '@biomejs/biome/bin/biome');
    const check = await execa(process.execPath, [biome, 'check', DIR], {
      cwd: app.root,
      reject: false,
    });
    expect(check.exitCode, check.stderr).toBe(0);
    expect(warnings).toEqual([expect.stringContaining('lint/style/useFilenamingConvention')]);
  });
});
