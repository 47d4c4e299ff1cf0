import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { readTree } from '../../scripts/snapshotTrees.js';
import { commit, finish, isHalfApplied } from '../../src/apply/journal.js';

/** After `writesLeft` writes, a killed run makes no more, and a full disk allows only deleting. */
const disk = vi.hoisted(() => ({ writesLeft: Infinity, fault: '' }));

vi.mock('node:fs', async (original) => {
  const fs = await original<Record<string, (...args: unknown[]) => unknown>>();
  const faulty = (name: string) => (path: string, data: string, options: unknown) => {
    const isFree = disk.fault === 'full' && name.startsWith('rm');
    if (isFree || disk.writesLeft-- > 0) return fs[name]?.(path, data, options);
    if (name === 'writeFileSync' && disk.writesLeft === -1) fs[name]?.(path, data.slice(0, 2));
    throw new Error(disk.fault);
  };
  const writes = ['writeFileSync', 'mkdirSync', 'renameSync', 'rmSync', 'rmdirSync'];
  return { ...fs, ...Object.fromEntries(writes.map((name) => [name, faulty(name)])) };
});

const BEFORE: Record<string, string> = {
  'sheets/a/A.tsx': 'old, with edits',
  'sheets/gone/Gone.tsx': 'gone',
  '.create-sheet/base/a/A.tsx.base': 'old',
  '.create-sheet/base/gone/Gone.tsx.base': 'gone',
};
const AFTER: Record<string, string> = {
  'sheets/a/A.tsx': 'new, with edits',
  'sheets/kit/parts/B.tsx': 'added',
  '.create-sheet/backup/1/A.tsx.bak': 'old, with edits',
  '.create-sheet/base/a/A.tsx.base': 'new',
  '.create-sheet/base/kit/parts/B.tsx.base': 'added',
};
const bytes = (text?: string) => (text === undefined ? undefined : Buffer.from(text));
const CHANGES = Object.keys({ ...BEFORE, ...AFTER }).map((path) => ({
  path,
  before: bytes(BEFORE[path]),
  after: bytes(AFTER[path]),
}));

const scratch = mkdtempSync(join(tmpdir(), 'create-sheet-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function newApp(): string {
  const root = mkdtempSync(join(scratch, 'app-'));
  for (const [path, text] of Object.entries(BEFORE)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

function survives(root: string, fault: string, writesLeft: number): boolean {
  Object.assign(disk, { fault, writesLeft });
  try {
    commit(root, CHANGES);
    finish(root);
    return true;
  } catch (error) {
    expect((error as Error).message).toBe(fault);
    return false;
  } finally {
    disk.writesLeft = Infinity;
  }
}

it.each(['kill', 'full'])('(%s) at each write is undone or completed by the next run', (fault) => {
  let isCommitted = false;
  for (let writes = 0, root = newApp(); !survives(root, fault, writes); writes++, root = newApp()) {
    isCommitted ||= isHalfApplied(root);
    expect(finish(root)).toEqual([]);
    expect(readTree(root), `after ${writes} writes`).toEqual(isCommitted ? AFTER : BEFORE);
  }
  expect(isCommitted).toBe(true);
});
