import { statSync } from 'node:fs';
import { join } from 'node:path';
import { getNodeValue, type Node } from 'jsonc-parser';
import type { App } from '../app/types.js';
import { Refusal } from '../errors.js';
import type { Draft } from '../files/Draft.js';
import { FILE_NAMES, type FileNames } from '../files/fileNames.js';
import { CONFIG } from '../files/paths.js';
import { decode, encodingOf } from '../files/text.js';
import {
  BadValue,
  didYouMean,
  parseBoolean,
  parseChoice,
  refusing,
  show,
  tidy,
} from '../options/badValue.js';
import { parseDir } from '../options/dir.js';
import { STYLINGS, THEMES, type Look } from '../options/look.js';
import { parseName } from '../options/name.js';
import { resolveOptions } from '../options/resolve.js';
import { parseSnapPoint } from '../options/snapPoints.js';
import { offeredOptions, options } from '../options/table.js';
import type { Answers, SheetName, SheetOptions } from '../options/types.js';
import { parseConfig, placeOf, refuseAt } from './parse.js';

/** Raised when an earlier create-sheet would damage this one's output. Every earlier version is read. */
export const CONFIG_VERSION = 2;
export const VERSIONS = Array.from({ length: CONFIG_VERSION }, (_, index) => index + 1);
export const MAX_SHEETS = 1000;
const MAX_BYTES = 1024 * 1024;
const TOP_KEYS = [
  '$schema',
  'version',
  'dir',
  'language',
  'fileNames',
  'styling',
  'theme',
  'tests',
  'gorhom',
  'sheets',
];

export interface Sheet {
  readonly name: SheetName;
  /** Its key in the config, as the user spelled it. */
  readonly key: string;
  readonly answers: Answers;
  readonly options: SheetOptions;
}

export interface Config extends Look {
  readonly exists: boolean;
  readonly dir: string;
  readonly language: 'ts' | 'js';
  readonly fileNames: FileNames;
  readonly tests: boolean;
  /** The major of @gorhom/bottom-sheet that `migrate` moved the app from. */
  readonly gorhom: 4 | 5 | undefined;
  readonly sheets: readonly Sheet[];
}

interface Entry {
  readonly key: string;
  readonly keyNode: Node;
  readonly node: Node;
}

/** The app's config with its defaults filled in. `usualDir` stands in for a missing `dir`. */
export function readConfig(app: App, draft: Draft, usualDir: string): Config {
  const size = statSync(join(app.root, CONFIG), { throwIfNoEntry: false })?.size ?? 0;
  if (size > MAX_BYTES) {
    throw new Refusal(
      'bad-config',
      `${CONFIG}  The file is larger than 1 MB.\nCheck that it holds only your sheets.`,
    );
  }
  const bytes = draft.bytes(CONFIG);
  const text = bytes ? decode(bytes) : '{}';
  const top = entriesOf(text, parseConfig(text), 'The config');

  const setting = <T>(key: string, parse: (value: unknown) => T): T | undefined => {
    const entry = top.find((entry) => entry.key === key);
    return entry && valueAt(text, entry.node, parse);
  };

  // A newer config may have keys that are unknown here, so its version is checked first.
  setting('version', checkVersion);
  checkKeys(text, top, TOP_KEYS, TOP_KEYS.slice(1));

  const dir = setting('dir', (value) => {
    if (bytes && encodingOf(bytes).name === 'latin1' && /[^ -~]/.test(String(value))) {
      throw new BadValue(`${show(value)} is in an unknown code page.\nSave the file as UTF-8.`);
    }
    return parseDir(value, app);
  });
  const sheets = top.find(({ key }) => key === 'sheets');
  return {
    exists: bytes !== undefined,
    dir: dir ?? usualDir,
    language: setting('language', parseLanguage) ?? app.language,
    fileNames: setting('fileNames', parseFileNames) ?? 'pascal',
    styling: setting('styling', parseStyling) ?? 'stylesheet',
    theme: setting('theme', parseTheme) ?? 'built-in',
    tests: setting('tests', parseBoolean) ?? true,
    gorhom: setting('gorhom', parseGorhom),
    sheets: sheets ? readSheets(text, sheets.node, app) : [],
  };
}

function readSheets(text: string, node: Node, app: App): Sheet[] {
  const entries = entriesOf(text, node, '"sheets"');
  if (entries.length > MAX_SHEETS) {
    refuseAt(
      text,
      node.offset,
      `${entries.length} sheets are too many.\nKeep at most ${MAX_SHEETS}.`,
    );
  }

  const sheets = new Map<string, Sheet>();
  for (const { key, keyNode, node } of entries) {
    const name = valueAt(text, keyNode, () => parseName(key));
    const twin = sheets.get(name.id);
    if (twin) {
      refuseAt(
        text,
        keyNode.offset,
        `${show(key)} and ${show(twin.key)} name the same sheet.\nKeep one of them.`,
      );
    }
    const answers = readAnswers(text, entriesOf(text, node, `The sheet ${show(key)}`));
    const options = valueAt(text, keyNode, () => resolveOptions(answers, app));
    sheets.set(name.id, { name, key: keyNode.value, answers, options });
  }
  return [...sheets.values()];
}

function readAnswers(text: string, entries: readonly Entry[]): Answers {
  const keysOf = (list: typeof options): string[] => list.map(({ key }) => key);
  checkKeys(text, entries, keysOf(options), keysOf(offeredOptions));

  const answers = options.flatMap(({ key, parse }) => {
    const node = entries.find((entry) => entry.key === key)?.node;
    if (!node) return [];
    // Each point is read alone first, so that an error names its own column.
    if (key === 'snapPoints' && node.type === 'array') {
      node.children?.forEach((point) => valueAt(text, point, parseSnapPoint));
    }
    return [[key, valueAt(text, node, parse)]];
  });
  return Object.fromEntries(answers) as Answers;
}

function valueAt<T>(text: string, node: Node, parse: (value: unknown) => T): T {
  return refusing(
    'bad-config',
    () => placeOf(text, node.offset),
    () => parse(getNodeValue(node)),
  );
}

function entriesOf(text: string, object: Node, what: string): Entry[] {
  if (object.type !== 'object') {
    refuseAt(
      text,
      object.offset,
      `${what} must be an object.\nWrite its keys and values between { and }.`,
    );
  }
  const entries = new Map<string, Entry>();
  for (const property of object.children ?? []) {
    const [keyNode, node] = property.children as [Node, Node];
    const key = tidy(keyNode.value);
    if (entries.has(key))
      refuseAt(text, keyNode.offset, `${show(key)} is set twice.\nKeep one of them.`);
    entries.set(key, { key, keyNode, node });
  }
  return [...entries.values()];
}

function checkKeys(
  text: string,
  entries: readonly Entry[],
  known: string[],
  shown: string[],
): void {
  const unknown = entries.find(({ key }) => !known.includes(key));
  if (!unknown) return;
  const wayOut = `${didYouMean(unknown.key, shown)}The keys here are ${shown.join(', ')}.`;
  refuseAt(text, unknown.keyNode.offset, `${show(unknown.key)} is not a key.\n${wayOut}`);
}

function checkVersion(value: unknown): void {
  const version = typeof value === 'string' ? Number(value) : value;
  if (VERSIONS.some((each) => each === version)) return;
  throw new BadValue(
    typeof version === 'number' && version > CONFIG_VERSION
      ? `Version ${version} is newer than this create-sheet, which reads up to version ${CONFIG_VERSION}.\nUpgrade create-sheet.`
      : `${show(value)} is not a version.\nDid you mean ${CONFIG_VERSION}?`,
  );
}

function parseLanguage(value: unknown): 'ts' | 'js' {
  const name = parseChoice(value, 'a language', ['ts', 'js', 'typescript', 'javascript']);
  return name.startsWith('t') ? 'ts' : 'js';
}

export function parseFileNames(value: unknown): FileNames {
  const name = typeof value === 'string' ? tidy(value).replace(/[ _-]?case$/i, '') : value;
  return parseChoice(name, 'a way to name files', FILE_NAMES);
}

export function parseStyling(value: unknown): Look['styling'] {
  return parseChoice(value, 'a way to style', STYLINGS);
}

export function parseTheme(value: unknown): Look['theme'] {
  return parseChoice(value, 'a theme', THEMES);
}

function parseGorhom(value: unknown): 4 | 5 {
  const major = typeof value === 'string' ? Number(value) : value;
  if (major === 4 || major === 5) return major;
  throw new BadValue(`${show(value)} is not a major of @gorhom/bottom-sheet.\nUse 4 or 5.`);
}
