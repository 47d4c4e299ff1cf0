import type { App } from '../../app/types.js';
import { GESTURE_HANDLER } from '../../app/packageNames.js';
import { codeOf, importsIn, origins } from './modules.js';

export const PROVIDER = 'SheetProvider';
export const GESTURE_ROOT = 'GestureHandlerRootView';

const MAX_DEPTH = 4;
/** A modal is a window of its own, so a wrapper inside one does nothing for the app. */
const MODALS = /<([\w.]*Modal)[\s>][^]*?<\/\1>/g;

function uses(code: string, name: string, from: RegExp): boolean {
  return importsIn(code).some(
    (each) =>
      each.name === name &&
      from.test(each.from) &&
      [`<${each.local}`, `${each.local}(`].some((use) => code.includes(use)),
  );
}

// react-native-actions-sheet has a SheetProvider too, so the name alone proves nothing.
export const hasProvider = (code: string) =>
  uses(code, PROVIDER, /(^|\/)(kit|sheets)(\/(SheetProvider|index)(\.\w+)?)?$/);

export const hasGestureRoot = (code: string) =>
  [GESTURE_ROOT, 'gestureHandlerRootHOC'].some((name) =>
    uses(code, name, new RegExp(`^${GESTURE_HANDLER}$`)),
  );

/** The components in `code` that everything may pass through: wrappers and only children. */
function passages(code: string): string[] {
  const wrappers = code.matchAll(/<\/([A-Z][\w$]*)>/g);
  const onlyChildren = code.matchAll(
    /(?:\breturn\s*\(?|=>\s*\(?|[^/]>)\s*<([A-Z][\w$]*)(?:\s[^<]*?)?\/>\s*(?=<\/|[);}]|$)/gm,
  );
  return [...wrappers, ...onlyChildren].map(([, name = '']) => name);
}

/**
 * The code of the root and of the app's own components that it leads through, such as `Providers`.
 * Screens are left out: a root view inside one of them covers only that screen.
 */
export function codeAround(app: App, root: string): string[] {
  const found = new Map<string, string>();
  let paths = [root];
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    paths = paths.flatMap((path) => {
      if (found.has(path)) return [];
      const code = codeOf(app, path).replace(MODALS, '');
      found.set(path, code);
      return passages(code).flatMap((name) => origins(app, { path, name }).map((o) => o.path));
    });
  }
  return [...found.values()];
}
