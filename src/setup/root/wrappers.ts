import { entryFiles } from '../../app/entry.js';
import { readCode, sourceFiles } from '../../app/files.js';
import { GESTURE_HANDLER } from '../../app/packageNames.js';
import type { App } from '../../app/types.js';
import { namedImportsIn } from '../../code/namedImports.js';
import type { Needs } from '../types.js';

export const PROVIDER = 'SheetProvider';
export const GESTURE_ROOT = 'GestureHandlerRootView';

// react-native-actions-sheet has a SheetProvider too, so the name alone proves nothing.
export const PROVIDER_SPECIFIER =
  /(^|[/@~#])(kit|sheets)(\/(SheetProvider|sheet-provider|index)(\.\w+)?)?$/;

const DEFAULT_FUNCTION = /^export default function\b[^]*?^\}$/m;
const OWN_WINDOW = /<([\w.]*(?:Modal|Screen))(?:\s[^<]*?[^/=])?>[^]*?<\/\1>/g;

/** The root where it is by convention: Expo Router's layout, or the `App` that the entry imports. */
function usualRoots(app: App): string[] {
  const entries = entryFiles(app.root).map((path) => readCode(app.root, path));
  if (app.routesDir) return sourceFiles(app.root, `${app.routesDir}/_layout`);
  const importsApp = entries.every((code) => /import App from ['"]\.\/App['"]/.test(code));
  return importsApp ? sourceFiles(app.root, 'App') : [];
}

function importedFrom(code: string, name: string): string {
  const imports = namedImportsIn(code, () => true);
  return imports.find(({ names }) => names.some(({ local }) => local === name))?.specifier ?? '';
}

/**
 * Whether the wrappers stand in the root's own function. Most apps are wired so, and seeing it in
 * the text spares them the parser on every run.
 */
export function isPlainlyWired(app: App, { provider, gestureRoot }: Needs): boolean {
  const isWired = (path: string): boolean => {
    const code = readCode(app.root, path);
    const root = (DEFAULT_FUNCTION.exec(code)?.[0] ?? '').replace(OWN_WINDOW, '');
    const [gesturesAt, providerAt] = [
      root.indexOf(`<${GESTURE_ROOT}`),
      root.indexOf(`<${PROVIDER}`),
    ];
    const hasProvider = providerAt !== -1 && PROVIDER_SPECIFIER.test(importedFrom(code, PROVIDER));
    const hasGestures = gesturesAt !== -1 && importedFrom(code, GESTURE_ROOT) === GESTURE_HANDLER;
    if (!provider) return hasGestures;
    return hasProvider && (!gestureRoot || (hasGestures && gesturesAt < providerAt));
  };
  const roots = usualRoots(app);
  return roots.length > 0 && roots.every(isWired);
}
