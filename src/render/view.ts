import type { App } from '../app/types.js';
import type { SheetName, SheetOptions } from '../options/types.js';

/** The traits that choose among the kit's `name~trait` variants, the strongest first. */
export function kitTraits(app: App, sheets: readonly SheetOptions[]): string[] {
  return sheets.length > 0 && app.kind === 'expo' ? ['expo'] : [];
}

/** The data that the sheet templates see. */
export function sheetView(name: SheetName, options: SheetOptions, app: App): object {
  return { name, ...options, expo: app.kind === 'expo' };
}
