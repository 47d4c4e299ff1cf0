// @ts-check
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The licences of the libraries that the bundle holds, which must travel with it.
 * @param {string} root
 * @param {string[]} inputs the bundled files, relative to `root`
 */
export function licenceNotices(root, inputs) {
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      /** @param {string} name */
      const read = (name) => readFileSync(join(root, folder, name), 'utf8');
      const { name, version, license } = JSON.parse(read('package.json'));
      const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
      return `${name} ${version} (${license})\n\n${file ? read(file).trim() : ''}\n`;
    })
    .join('\n----\n\n');
}
