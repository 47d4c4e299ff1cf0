import { lookApps, type LookName } from './looks/apps.js';
import { describeLook } from './looks/describeLook.js';

// preview.test.ts has NativeWind.
const others = Object.keys(lookApps).filter((name) => name !== 'nativewind') as LookName[];

for (const name of process.env.ALL_SHEETS ? others : (['uniwind', 'unistyles', 'paper'] as const)) {
  describeLook(name);
}
