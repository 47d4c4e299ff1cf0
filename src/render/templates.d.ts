/** Built from `templates/` by `scripts/templatesModule.js`. */
declare module 'virtual:templates' {
  /** The text of each kit file, by its path: `kit/Sheet.tsx`. */
  export const kit: ReadonlyMap<string, string>;
  /** Precompiled Handlebars templates, by path without extension: `sheet/Component`. */
  export const specs: Readonly<Record<string, object>>;
}
