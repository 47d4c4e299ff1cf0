import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { readTree } from '../../../scripts/snapshotTrees.js';
import { CHECKOUT } from '../../hosts/support/sources.js';
import { MANUAL_PAGES, readPage } from '../../markdown.js';

const anchors = new Map<string, string[]>();

async function resolves(link: string, page: string): Promise<boolean> {
  const [target, anchor] = decodeURI(link).split('#');
  const path = target ? posix.join(posix.dirname(page), target) : page;
  if (!existsSync(join(CHECKOUT, path))) return false;
  if (!anchor) return true;
  if (!anchors.has(path)) anchors.set(path, (await readPage(path)).anchors);
  return !!anchors.get(path)?.includes(anchor);
}

async function broken(links: string[], page: string): Promise<string[]> {
  const results = await Promise.all(links.map((link) => resolves(link, page)));
  return links.filter((_, index) => !results[index]);
}

it.each(MANUAL_PAGES)('%s links only to files and headings that exist', async (page) => {
  const { links } = await readPage(page);
  const local = links.filter((link) => !link.startsWith('https://'));

  expect(await broken(local, page)).toEqual([]);
});

it('links to every page from the README', async () => {
  const { links } = await readPage('README.md');

  expect(MANUAL_PAGES.filter((page) => !links.includes(page))).toEqual(['README.md']);
});

it('names only pages and headings that exist in the source and the templates', async () => {
  const named = ['src', 'templates/kit', 'templates/gorhom', 'templates/sheet', 'templates/presets']
    .flatMap((folder) => Object.values(readTree(join(CHECKOUT, folder))))
    .flatMap((text) => text.match(/\bdocs\/[\w-]+\.md(#[\w-]+)?/g) ?? []);

  expect(named).toContain('docs/versions.md');
  expect(await broken(named, 'README.md')).toEqual([]);
});
