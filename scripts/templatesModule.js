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

/** Those of `src/render/handlebars.ts`, and those of `fillModule.ts`. Any other fails the build. */
const HELPERS = [
  ...['eq', 'ne', 'and', 'or', 'not', 'literal', 'quoted', 'wrap'],
  ...['imports', 'defineStyle', 'style', 'colorClass', 'readTheme', 'palette', 'breakable'],
];

/** Anything that looks like a mark, and the three forms that are one. */
const MARK = /\/\/ ?#.*/;
const FORMS = /^ *\/\/ #(?:if ([\w-]+)|(endif))$|\S \/\/ #([\w-]+)$/;

/**
 * Throws for a mark that is malformed, is not closed, or names no trait.
 * @param {string} text of a plain kit file
 * @param {(trait: string) => void} checkTrait
 */
function checkMarks(text, checkTrait) {
  let isOpen = false;
  for (const line of text.split('\n')) {
    if (/['"]worklet['"]/.test(line) && !/^ *'worklet';$/.test(line))
      throw new Error(`'worklet' must have a line of its own: ${line.trim()}`);
    if (!MARK.test(line)) continue;
    const [form, opens, closes, trait = opens] = FORMS.exec(line) ?? [];
    if (!form || (opens && isOpen) || (closes && !isOpen))
      throw new Error(`This mark is malformed or out of place: ${line.trim()}`);
    if (trait) checkTrait(trait);
    if (opens || closes) isOpen = !isOpen;
  }
  if (isOpen) throw new Error('An #if has no #endif.');
}

/** Handlebars' strict mode lets a helper's argument be missing, so `{{#if typo}}` would be false. */
class StrictArguments extends Handlebars.Visitor {
  /** @param {hbs.AST.PathExpression} path */
  PathExpression(path) {
    if (!path.data) Object.assign(path, { strict: true });
  }
}

/** @param {string} text */
export function precompile(text) {
  const program = Handlebars.parseWithoutProcessing(text);
  new StrictArguments().accept(program);
  const spec = Handlebars.precompile(program, {
    noEscape: true,
    strict: true,
    knownHelpers: Object.fromEntries(HELPERS.map((name) => [name, true])),
    knownHelpersOnly: true,
  });
  // Each call would build its place in the template anew, which is half of a spec's bytes.
  return `${spec}`.replace(/\{"start":\{[^}]*\},"end":\{[^}]*\}\}/g, 'null');
}

/**
 * The source of the module that holds the kit's text and the precompiled Handlebars templates.
 * @param {string} root the templates folder
 */
export function templatesModule(root) {
  /** @param {string} path */
  const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
  const traits = Object.keys(JSON.parse(read('traits.json')));
  /** @param {string} trait */
  const checkTrait = (trait) => {
    if (!traits.includes(trait)) throw new Error(`"${trait}" is not in traits.json.`);
  };

  const [variants, kit, specs] = /** @type {[object[], string[][], string[]]} */ ([[], [], []]);
  for (const file of filesIn(root)) {
    const isKit = /^(kit|gorhom)\/.*((?<!\.d)\.tsx?(\.hbs)?|README\.md)$/.test(file);
    const template = file.replace(/(\.tsx?)?\.hbs$/, '');
    const trait = /~([^./]*)/.exec(file)?.[1];
    try {
      if (trait !== undefined) checkTrait(trait);
      if (file.endsWith('.hbs')) {
        specs.push(`${JSON.stringify(template)}: ${precompile(read(file))}`);
        if (MARK.test(read(file)))
          throw new Error('Handlebars has {{#if trait}} in place of marks.');
      } else if (isKit) {
        checkMarks(read(file), checkTrait);
        kit.push([file, read(file)]);
      }
    } catch (cause) {
      throw new Error(`${file}: ${cause}`, { cause });
    }
    const path = file.replace(`~${trait}`, '').replace(/\.hbs$/, '');
    if (isKit) variants.push({ path, template, trait });
  }

  return `export const kitVariants = ${JSON.stringify(variants)};
export const kit = new Map(${JSON.stringify(kit)});
export const specs = {${specs.join(',\n')}};`;
}
