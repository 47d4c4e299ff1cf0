import { DIR, TestApp } from './TestApp.js';

/** A file of the sheet `filter` under these options, or `''` if it has no such file. */
export type Generated = (options: object, file: string) => string;

/** Generates a sheet for each set of options, all in one run of the binary. */
export async function generate(optionSets: readonly object[]): Promise<Generated> {
  const sets = [...new Set(optionSets.map((options) => JSON.stringify(options)))];
  const sheets = sets.map((options, index) => [`zq${index}`, JSON.parse(options)]);
  const app = TestApp.create();
  app.configure({ tests: true, sheets: Object.fromEntries(sheets) });
  await app.succeed('regenerate', '--no-wire');

  return (options, file) => {
    const index = sets.indexOf(JSON.stringify(options));
    const path = `${DIR}/zq${index}/${file.replace('Filter', `Zq${index}`)}`;
    const text = app.has(path) ? app.read(path) : '';
    return text.replace(/zq\d+/g, 'filter').replace(/Zq ?\d+/g, 'Filter');
  };
}
