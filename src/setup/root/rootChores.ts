import { importPath } from '../../app/importPath.js';
import type { App } from '../../app/types.js';
import type { Chore } from '../chore.js';
import { GESTURE_HANDLER } from '../../app/packageNames.js';
import { quoted } from '../text.js';
import type { Needs } from '../types.js';
import { entryFiles, findRoots } from './findRoots.js';
import { codeOf, type Binding } from './modules.js';
import { codeAround, GESTURE_ROOT, hasGestureRoot, hasProvider, PROVIDER } from './wrappers.js';

function placeOf(app: App, root: Binding | undefined): string {
  if (root) return root.path;
  return app.routesDir ? `${app.routesDir}/_layout` : `the file of the app's root component`;
}

function stepFor(place: string, name: string, from: string, what: string): string {
  return [
    `In ${place}, add`,
    `  import { ${name} } from ${quoted(from, `'`)};`,
    `and put <${name}>…</${name}> around ${what}.`,
  ].join('\n');
}

async function providerChore(app: App, root: Binding | undefined, dir: string): Promise<Chore> {
  const place = placeOf(app, root);
  const target = `${dir}/kit/${PROVIDER}`;
  const file = root?.path ?? (app.routesDir && `${app.routesDir}/_layout`);
  const from = await importPath(app, file, target);
  return {
    code: 'provider',
    problem: `${PROVIDER} is missing from ${place}, so portal sheets have nowhere to show.`,
    step: stepFor(place, PROVIDER, from, `the app's content, inside its other providers`),
    async perform(edits) {
      return !!root && (await import('./wire.js')).wireProvider(app, edits, root, target);
    },
  };
}

function gestureRootChore(app: App, root: Binding | undefined): Chore {
  const place = placeOf(app, root);
  return {
    code: 'gesture-root',
    problem: `${GESTURE_ROOT} is missing from ${place}, so sheets cannot be dragged.`,
    step: stepFor(place, GESTURE_ROOT, GESTURE_HANDLER, 'everything that the root returns'),
    async perform(edits) {
      return !!root && (await import('./wire.js')).wireGestureRoot(edits, root);
    },
  };
}

export async function rootChores(app: App, needs: Needs): Promise<Chore[]> {
  if (!needs.provider && !needs.gestureRoot) return [];
  const roots = findRoots(app);
  const entries = entryFiles(app).map((path) => codeOf(app, path));

  const chores: Chore[] = [];
  for (const root of roots.length > 0 ? roots : [undefined]) {
    const code = [...entries, ...(root ? codeAround(app, root.path) : [])];
    if (needs.provider && !code.some(hasProvider)) {
      chores.push(await providerChore(app, root, needs.dir));
    }
    if (needs.gestureRoot && !code.some(hasGestureRoot)) chores.push(gestureRootChore(app, root));
  }
  return chores;
}
