import type { OptionKey, SheetOptions } from './types.js';

interface Adapter {
  readonly hint: string;
  /** The values that the surface can honour, its default first. An option left out is free. */
  readonly only: { readonly [Key in OptionKey]?: readonly SheetOptions[Key][] };
}

export const adapters: Readonly<Record<string, Adapter>> = {
  none: { hint: 'the surface that is generated for you', only: {} },
};
