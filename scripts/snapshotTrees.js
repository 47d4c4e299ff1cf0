// @ts-check
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../bin/create-sheet.js', import.meta.url));
export const SNAPSHOTS = fileURLToPath(new URL('../snapshots', import.meta.url));

const BARE = { react: '19.2.3', 'react-native': '0.87.0' };

/** @type {Record<string, { dependencies: object, command: string }>} */
export const snapshotApps = {
  default: { dependencies: BARE, command: 'add filter' },
  'reanimated-list': {
    dependencies: {
      expo: '57.0.0',
      react: '19.2.3',
      'react-native': '0.86.3',
      'react-native-gesture-handler': '2.32.0',
      'react-native-reanimated': '4.5.1',
      'react-native-safe-area-context': '5.7.0',
    },
    command: 'add places --snap-points 50%,90% --content flat-list --backdrop blur',
  },
  'javascript-drawer': {
    dependencies: { react: '18.3.1', 'react-native': '0.76.9' },
    command: 'add menu --preset drawer --presentation modal --js',
  },
};

/**
 * @param {string} root
 * @returns {Record<string, string>} each file's text, by its path from `root`, with `/`
 */
export function readTree(root) {
  const files = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((file) => [relative(root, file).replaceAll(sep, '/'), readFileSync(file, 'utf8')]),
  );
}

/**
 * The sheets folder that the built binary writes in a new app.
 * @param {string} name
 */
export function generateTree(name) {
  const { dependencies, command } = /** @type {(typeof snapshotApps)[string]} */ (
    snapshotApps[name]
  );
  const app = mkdtempSync(join(tmpdir(), 'create-sheet-'));
  try {
    writeFileSync(join(app, 'package.json'), JSON.stringify({ dependencies }));
    writeFileSync(join(app, 'tsconfig.json'), '{}');
    const flags = ['--dir', 'sheets', '--no-install', '--no-wire'];
    execFileSync(process.execPath, [BIN, ...command.split(' '), ...flags], { cwd: app });
    return readTree(join(app, 'sheets'));
  } finally {
    rmSync(app, { recursive: true });
  }
}
