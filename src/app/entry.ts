import { posix } from 'node:path';
import { sourceFiles } from './files.js';
import { readManifest } from './manifest.js';

/** The app's own files that its bundle starts from, one for each platform that has its own. */
export function entryFiles(root: string): string[] {
  const { main = 'index', dependencies } = readManifest(root);
  const named = sourceFiles(root, posix.normalize(String(main)));
  // A bare app's native side asks for `index`, whatever package.json says.
  const isBare = !dependencies?.['expo'];
  const index = isBare ? sourceFiles(root, 'index') : [];
  return index.length > 0 ? index : named;
}
