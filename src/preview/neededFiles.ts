import { posix } from 'node:path';
import { importsIn, moduleOf } from '../code/imports.js';
import { isSource } from '../files/paths.js';
import { resolverOf } from '../plan/imports/appImports.js';
import type { Project } from '../plan/project.js';
import type { Overlay } from './Mirror.js';

/** A config may lead Metro to these in ways that no import shows. */
const CODE_OR_ASSET = /\.([cm]?[jt]sx?|s?css|sass|png|jpe?g|gif|webp|avif|svg|ico|[ot]tf|woff2?)$/i;
const MANIFEST = /^(package\.json|pnpm-workspace\.yaml|lerna\.json|\.browserslistrc)$/;
const TOOL_CONFIG =
  /^((babel|tailwind|postcss)\.config\.|\.(babel|postcss)rc|[jt]sconfig\b|sheet-preview-metro\.)/;
/** The ones that `expo start` loads. */
const ENV_FILE = /^\.env(\.development)?(\.local)?$/;
const ENV_ENTRY =
  /^[ \t]*(?:export\s+)?([\w.-]+)[ \t]*=[ \t]*(?:"(?:\\.|[^"\\])*"|'[^']*'|`[^`]*`|.*)/gm;
const READ_BY_EXPO = /^EXPO_(PUBLIC|USE|NO|UNSTABLE)_/;

type Read = (path: string) => string;

/** `starts`, and those of `files` that they import, at any depth. */
function reachedFrom(project: Project, starts: string[], files: string[], read: Read): Set<string> {
  const resolve = resolverOf(project);
  const byModule = new Map<string, string[]>();
  for (const path of files)
    byModule.set(moduleOf(path), [...(byModule.get(moduleOf(path)) ?? []), path]);
  const filesAt = (target: string): string[] =>
    byModule.get(moduleOf(target)) ??
    byModule.get(`${target}.json`) ??
    // As `require.context` reads a folder.
    files.filter((path) => path.startsWith(`${target}/`));

  const reached = new Set(starts);
  for (const path of reached) {
    const imports = isSource(path) ? importsIn(read(path)) : [];
    for (const target of imports.flatMap(({ specifier }) => resolve(path, specifier)))
      for (const file of filesAt(target)) reached.add(file);
  }
  return reached;
}

/** Only the variables that Expo reads, that `code` names, or that their values expand. */
function usedVariables(env: string, code: string, allEnv: string): string {
  const isUsed = (name: string): boolean =>
    READ_BY_EXPO.test(name) || new RegExp(`\\b${name}\\b`).test(code);
  const used = new Set([...allEnv.matchAll(ENV_ENTRY)].map(([, name = '']) => name).filter(isUsed));
  for (const name of used) {
    for (const [entry, key] of allEnv.matchAll(ENV_ENTRY))
      if (key === name) entry.match(/(?<=\$\{?)\w+/g)?.forEach((each) => used.add(each));
  }
  return [...env.matchAll(ENV_ENTRY)]
    .flatMap(([entry, name = '']) => (used.has(name) ? `${entry}\n` : []))
    .join('');
}

/** `overlay`, with each of the app's `files` left out that Metro does not need: it may be a secret. */
export function withOnlyNeeded(project: Project, overlay: Overlay, files: string[]): Overlay {
  const read: Read = (path) =>
    overlay.has(path) ? String(overlay.get(path) ?? '') : project.draft.skim(path);
  const all = [...new Set([...files, ...overlay.keys()])];
  const configs = all.filter((path) => TOOL_CONFIG.test(path.replace(/^(\.\.\/)+/, '')));
  const reached = reachedFrom(project, [...overlay.keys(), ...configs], all, read);
  const configText = configs.map(read).join('\n');
  const isNeeded = (path: string, name = posix.basename(path)): boolean =>
    reached.has(path) ||
    [CODE_OR_ASSET, MANIFEST, TOOL_CONFIG].some((kind) => kind.test(name)) ||
    (/.\.\w+$/.test(name) && !name.startsWith('.env') && configText.includes(name));

  const code = [...reached].filter(isSource).map(read).join('\n');
  const envFiles = files.filter((path) => ENV_FILE.test(path));
  const allEnv = envFiles.map(read).join('\n');
  return new Map<string, string | Buffer | undefined>([
    ...files.filter((path) => !isNeeded(path)).map((path) => [path, undefined] as const),
    ...envFiles.map((path) => [path, usedVariables(read(path), code, allEnv)] as const),
    ...overlay,
  ]);
}
