import { readLockfile } from '../app/lockfile.js';
import { installedFolder, versionIn } from '../app/packages.js';
import { makePlan } from '../plan/plan.js';
import { openProject, type Project } from '../plan/project.js';
import { missingPackages, runtimePackages } from '../setup/dependencies.js';
import type { Dependency } from '../setup/types.js';
import { GORHOM } from './served.js';
import type { Survey } from './survey.js';

/** Whether package.json has lost the library, and no install has followed. */
export function isUninstallDue({ app, config }: Project, { warnings }: Survey): boolean {
  // A warning names another package that brings the library.
  if (app.has(GORHOM) || (!config.gorhom && warnings.length > 0)) return false;
  return (
    installedFolder(app.root, GORHOM) !== undefined ||
    readLockfile(app.root, app.packageManager)(GORHOM, '*').some(versionIn) ||
    (config.gorhom !== undefined && !installedFolder(app.root, 'react-native'))
  );
}

/** What the module of an earlier run needs, and the app lacks. It is planned in a draft of its own. */
export async function missingForModule({ app, config }: Project): Promise<Dependency[]> {
  if (!config.gorhom) return [];
  const plan = await makePlan(openProject({}, app), { only: [], settle: async () => 'mine' });
  return missingPackages(
    app,
    runtimePackages(app, { ...plan.needs, packages: plan.gorhomPackages }),
  );
}
