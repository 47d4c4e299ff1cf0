import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runsInThisTier } from '../tiers.js';
import { exportLab } from './support/exportLab.js';

const LABS = [
  ['expo57', 'on the server', true],
  ['expo59', 'in the browser', false],
] as const;

it.each(LABS.filter(([host]) => runsInThisTier(host, import.meta.url)))(
  'exports every kind of sheet in %s, to render %s',
  async (host, _, isRendered) => {
    const page = await readFile(join(await exportLab(host), 'index.html'), 'utf8');

    expect(page).toMatch(/<script src="\/_expo\/static\/js\/web\//);
    expect(page.includes('data-testid="screen"')).toBe(isRendered);
  },
);
