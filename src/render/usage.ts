import type { SheetName, SheetOptions } from '../options/types.js';
import { fill } from './handlebars.js';

/** A whole screen that opens the sheet. It is both TypeScript and JavaScript. */
export const usageSnippet = (name: SheetName, options: SheetOptions, from: string): string =>
  fill('sheet/usage', { ...name, ...options, from }).trimEnd();
