import { FILE_NAMES } from '../files/fileNames.js';
import { STORE } from '../files/paths.js';
import { STYLINGS, THEMES } from '../options/look.js';
import { offeredOptions } from '../options/table.js';
import { MAX_SHEETS, VERSIONS } from './read.js';

/** The schema is kept in the app, so editors find it with create-sheet uninstalled and offline. */
export const SCHEMA_PATH = `${STORE}/schema.json`;

export function configSchema(): object {
  const sheet = {
    type: 'object',
    additionalProperties: false,
    properties: Object.fromEntries(
      offeredOptions.map(({ key, description, schema }) => [key, { description, ...schema }]),
    ),
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'create-sheet config',
    allowComments: true,
    allowTrailingCommas: true,
    type: 'object',
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      version: { description: 'The version of this format', enum: VERSIONS },
      dir: { description: 'The folder for sheets, from the app', type: 'string' },
      language: { description: 'The language of the generated files', enum: ['ts', 'js'] },
      fileNames: { description: 'FilterSheet.tsx, or filter-sheet.tsx', enum: FILE_NAMES },
      styling: { description: 'How the sheets are styled', enum: STYLINGS },
      theme: { description: 'Where their colours come from', enum: THEMES },
      gorhom: {
        description: 'The major of @gorhom/bottom-sheet that the gorhom folder behaves as',
        enum: [4, 5],
      },
      tests: { description: 'Whether each sheet gets a test file', type: 'boolean' },
      sheets: {
        description: 'Each sheet by its name. Run create-sheet regenerate after a change',
        type: 'object',
        maxProperties: MAX_SHEETS,
        additionalProperties: sheet,
      },
    },
  };
}
