import { parseName } from '../../../src/options/name.js';
import { resolveOptions } from '../../../src/options/resolve.js';
import { openProject } from '../../../src/plan/project.js';
import { renderSheet, type Rendered } from '../../../src/render/render.js';
import { format } from './format.js';
import { TestApp } from './TestApp.js';

const { app, config } = openProject({ cwd: TestApp.create().root });
const rendered = new Map<string, Rendered[]>();

/** A file of the sheet `filter` under these options, unformatted, or `''` if it has no such file. */
export function render(answers: object, file: string): string {
  const key = JSON.stringify(answers);
  const files =
    rendered.get(key) ??
    renderSheet(parseName('filter'), resolveOptions(answers, app), app, { ...config, tests: true });
  rendered.set(key, files);
  return files.find(({ path }) => path === `filter/${file}`)?.source ?? '';
}

export const generate = (answers: object, file = 'FilterSheet.tsx'): Promise<string> =>
  format(render(answers, file));
