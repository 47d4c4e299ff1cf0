/** Built from `templates/` by `scripts/templatesModule.js`. */
declare module 'virtual:templates' {
  /** One of the templates for a file of the kit. */
  export interface Variant {
    /** As an app has it: `kit/insets.ts`. */
    readonly path: string;
    /** A key of `kit` or of `specs`. */
    readonly template: string;
    readonly trait?: string;
  }
  export const kitVariants: readonly Variant[];
  /** The text of each plain kit file, by its path: `kit/Sheet.tsx`. */
  export const kit: ReadonlyMap<string, string>;
  /** Precompiled Handlebars templates, by path without extension: `sheet/Component`. */
  export const specs: Readonly<Record<string, object>>;
}
