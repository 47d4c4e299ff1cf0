import type { App } from '../app/types.js';
import { Refusal } from '../errors.js';
import { parseName } from '../options/name.js';
import type { SheetName, SheetOptions } from '../options/types.js';
import { renderSheet } from './render.js';

const STAND_IN = parseName('stand-in');
const COMMENTS_AND_TEXT = /\/\/.*|\/\*[^]*?\*\/|'[^'\n]*'|"[^"\n]*"/g;

const stem = (identifier: string): string => identifier.replace(/Sheet$/, '');

/** Refuses a name, such as `style`, whose identifiers the sheet's files already use for something else. */
export function checkNameIsFree(name: SheetName, options: SheetOptions, app: App): void {
  for (const { source } of renderSheet(STAND_IN, options, app, { language: 'ts', tests: true })) {
    const words = new Set(source.replace(COMMENTS_AND_TEXT, '').match(/\w+/g));
    for (const word of words) {
      const own = word
        .replace(stem(STAND_IN.component), stem(name.component))
        .replace(stem(STAND_IN.handle), stem(name.handle));
      if (own !== word && words.has(own)) {
        throw new Refusal(
          'bad-name',
          `"${name.id}" would be called ${own}, which the sheet's code already uses.\nChoose a longer name, such as "${name.id}-options".`,
        );
      }
    }
  }
}
