import { installedFolder } from '../app/packages.js';
import type { App } from '../app/types.js';
import { Refusal } from '../errors.js';
import { missingPackages, runtimePackages } from '../setup/dependencies.js';
import { installCommands, managerName } from '../setup/installCommands.js';
import type { Needs } from '../setup/types.js';

const FOR_THE_WEB = ['expo', 'react', 'react-dom', 'react-native-web'];

/** Refuses an app that cannot run these sheets in a browser, and says what it lacks. */
export function checkCanRunWeb(app: App, needs: Needs): void {
  if (app.kind !== 'expo') {
    throw new Refusal(
      'no-web',
      "preview runs on the app's own Expo, and this app has no expo in its package.json.\nTo add it, run npx install-expo-modules, then npx expo install react-dom react-native-web.",
    );
  }
  const wanted = [...FOR_THE_WEB, ...runtimePackages(app, needs)];
  // Without it in package.json, the kit is written without its files for the web.
  const lacking = wanted.filter(
    (name) => !installedFolder(app.root, name) || (name === 'react-native-web' && !app.has(name)),
  );
  if (lacking.length === 0) return;
  const unlisted = missingPackages(app, lacking);
  const command =
    unlisted.length > 0
      ? installCommands(app, unlisted).join(' && ')
      : `${managerName(app)} install`;
  throw new Refusal(
    'no-web',
    `To run in a browser, the app needs ${lacking.join(', ')}.\nRun ${command}`,
  );
}
