import Handlebars from 'handlebars/runtime';
import { specs } from 'virtual:templates';

// Handlebars passes its own options as the last argument.
Handlebars.registerHelper({
  eq: (a: unknown, b: unknown) => a === b,
  ne: (a: unknown, b: unknown) => a !== b,
  and: (...values: unknown[]) => values.slice(0, -1).every(Boolean),
  or: (...values: unknown[]) => values.slice(0, -1).some(Boolean),
  not: (value: unknown) => !value,
  literal: (value: unknown) => JSON.stringify(value),
});
for (const [name, spec] of Object.entries(specs)) {
  Handlebars.registerPartial(name, Handlebars.template(spec));
}

/** Renders a template, named by its path without extension: `sheet/Component`. */
export function fill(template: string, view: object): string {
  return (Handlebars.partials[template] as (view: object) => string)(view);
}
