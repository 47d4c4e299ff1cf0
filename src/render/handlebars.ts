import Handlebars from 'handlebars/runtime';
import { specs } from 'virtual:templates';

export type HelperOptions = Handlebars.HelperOptions;
type Helpers = Record<string, Handlebars.HelperDelegate>;
type Template = (view: object, options?: Handlebars.RuntimeOptions) => string;

/** A string, a number or a list of them, as Prettier prints it in our style. */
export function quoted(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(quoted).join(', ')}]`;
  return typeof value === 'string' && !/['\\]/.test(value) ? `'${value}'` : JSON.stringify(value);
}

// Handlebars passes its own options as the last argument.
Handlebars.registerHelper({
  eq: (a: unknown, b: unknown) => a === b,
  ne: (a: unknown, b: unknown) => a !== b,
  and: (...values: unknown[]) => values.slice(0, -1).reduce((all, value) => all && value),
  or: (...values: unknown[]) => values.slice(0, -1).some(Boolean),
  not: (value: unknown) => !value,
  literal: (value: unknown) => JSON.stringify(value),
  quoted,
  /** An element that starts in column `at`, inside `<tag>` if that is wanted. */
  wrap(this: object, tag: string, isWanted: boolean, { fn, hash }: HelperOptions) {
    const newLine = `\n${' '.repeat(hash.at)}`;
    const inner = fn(this).trim();
    if (!isWanted) return inner;
    return `<${tag}>${newLine}  ${inner.replaceAll('\n', '\n  ')}${newLine}</${tag}>`;
  },
  /** Of lines such as `text: '#000',`, drops those of the `omitted` roles and changes the `given`. */
  palette(this: object, given: Record<string, string>, omitted: string, { fn }: HelperOptions) {
    return fn(this).replace(
      /^( *)(\w+): (.*),\n/gm,
      (_, indent: string, role: string, value: string) =>
        omitted.split(' ').includes(role) ? '' : `${indent}${role}: ${given[role] ?? value},\n`,
    );
  },
});
for (const [name, spec] of Object.entries(specs)) {
  let template: Template | undefined;
  const run: Template = (view, options) => (template ??= Handlebars.template(spec))(view, options);
  Handlebars.registerPartial(name, run);
}

/** Renders a template, named by its path without extension: `sheet/Component`. */
export function fill(name: string, view: object, helpers: Helpers = {}): string {
  const template = Handlebars.partials[name] as Template | undefined;
  if (!template) throw new Error(`There is no template ${name}.`);
  return template(view, { helpers });
}
