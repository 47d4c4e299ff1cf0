import { fill, type HelperOptions } from './handlebars.js';
import { hasLongLine, nameOf, printImports, readLines, withLine, withOnly } from './importLines.js';
import type { ImportLine } from './importLines.js';
import type { LookView } from './look/lookView.js';
import { Styles } from './look/Styles.js';

/** A comment, a string, or a word with what marks it as a member, a tag or a declaration. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|(?:styles\.|(?<!\.)\.|(?<!\w)<|function |const )?\w+/g;
const THEME_SLOT = /( *)\0\n/;
const THEME_FIELDS = ['colors', 'fonts', 'isDark', 'labels'];

/** The names that code uses and does not declare, and the components and hooks among them. */
function namesIn(code: string): { names: Set<string>; called: string[] } {
  const names = new Set(code.match(TOKEN));
  const tags = [...names].filter((token) => /^<[A-Z]/.test(token)).map((tag) => tag.slice(1));
  for (const tag of tags) names.add(tag);
  for (const token of names) if (/^(function|const) /.test(token)) names.delete(nameOf(token));
  // A mock has a hook's name as a key.
  const isHook = (name: string): boolean => /^use[A-Z]/.test(name) && !code.includes(`${name}:`);
  const called = [...names].filter((name) => tags.includes(name) || isHook(name));
  return { names, called };
}

/** Gives each item of a `breakable` list its own line, if they do not fit on one. */
function withListsBroken(code: string): string {
  return code.replace(/^( *)(.*)\v(.*)\v(.*)/gm, (_, indent, before, list: string, after) => {
    const line = indent + before + list + after;
    if (!hasLongLine(line)) return line;
    const items = list
      .split(/, (?![^(]*\))/)
      .map((item) => `  ${item}${item.startsWith('...') ? '' : ','}`);
    return [before.trimEnd(), ...items, after.trimStart()].map((each) => indent + each).join('\n');
  });
}

/** Renders a module of code, with the helpers that docs/testing.md describes. */
export function fillModule(
  template: string,
  view: LookView,
): { source: string; imports?: ImportLine[] } {
  const styles = new Styles(view);
  let offered: ImportLine[] | undefined;
  const filled = fill(template, view, {
    imports(this: object, { fn }: HelperOptions) {
      offered = readLines(fn(this));
    },
    defineStyle(this: object, name: string, { fn, hash }: HelperOptions) {
      styles.define(name, fn(this), hash.comment);
    },
    style: (name: string | HelperOptions, options?: HelperOptions) =>
      typeof name === 'string' ? styles.props({ ...options?.hash, name }) : styles.props(name.hash),
    colorClass: (utility: string, role: string) => view.colorClass?.(utility, role),
    readTheme: () => '\0',
    breakable(this: object, { fn }: HelperOptions) {
      return `\v${fn(this)}\v`;
    },
  });
  const body = withListsBroken(filled.trimStart());
  if (!offered && !THEME_SLOT.test(body)) return { source: body };

  const { names, called } = namesIn(body);
  const code = body
    .replace(THEME_SLOT, (_, indent: string) => {
      const fields = THEME_FIELDS.filter((field) => names.has(field));
      if (fields.length === 0) return '';
      names.add('useSheetTheme');
      return `${indent}const { ${fields.join(', ')} } = useSheetTheme();\n`;
    })
    .replaceAll('{\n\n', '{\n');
  if (!offered) return { source: code };

  const styleSheet = styles.styleSheet(names);
  for (const name of namesIn(styleSheet).names) names.add(name);
  const used = withOnly(offered, names);
  const imports = view.merge && names.has(view.merge.name) ? withLine(used, view.merge.line) : used;
  const imported = imports.flatMap(({ items }) => items.map(nameOf));
  const unknown = called.find((name) => !imported.includes(name));
  if (unknown) throw new Error(`${template} uses ${unknown}, and no import has that name.`);
  return { source: printImports(imports) + code + styleSheet, imports };
}
