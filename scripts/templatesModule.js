// @ts-check
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';

export const TEMPLATES_ID = 'virtual:templates';

/**
 * @param {string} root
 * @param {string} folder
 * @returns {string[]} paths relative to `root`, with `/`
 */
function filesIn(root, folder = '') {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.name !== 'node_modules')
    .flatMap((entry) => {
      const path = folder + entry.name;
      return entry.isDirectory() ? filesIn(root, `${path}/`) : [path];
    })
    .sort();
}

/**
 * The source of the module that holds the kit's text and the precompiled Handlebars templates.
 * @param {string} root the templates folder
 */
export function templatesModule(root) {
  /** @param {string} path */
  const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
  const files = filesIn(root);

  const kit = files
    .filter((path) => /^(kit|gorhom)\/.*\.tsx?$/.test(path) || path === 'kit/README.md')
    .map((path) => [path, read(path)]);
  const specs = files
    .filter((path) => path.endsWith('.hbs'))
    .map((path) => {
      const name = path.replace(/(\.tsx?)?\.hbs$/, '');
      try {
        const spec = Handlebars.precompile(read(path), { noEscape: true, strict: true });
        return `${JSON.stringify(name)}: ${spec}`;
      } catch (cause) {
        throw new Error(`${path}: ${cause}`, { cause });
      }
    });

  return `export const kit = new Map(${JSON.stringify(kit)});
export const specs = {${specs.join(',\n')}};`;
}
