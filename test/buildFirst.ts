import { build } from '../scripts/bundle.js';

/** Tests run the built binary, so it must match the source. */
export async function setup(): Promise<void> {
  await build();
}
