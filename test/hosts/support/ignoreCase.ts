import { cp, mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { caseBlindDisk } from '../../disks/caseBlindDisk.js';
import type { Host } from './copyHost.js';

/**
 * Puts the app's source and its store on disks that ignore case. The rest stays, since such a disk
 * may lack the symbolic links that node_modules needs.
 */
export async function ignoreCase(host: Host): Promise<Host> {
  const [source, aside] = [join(host.root, 'src'), join(host.root, 'src.aside')];
  await mkdir(source, { recursive: true });
  await rename(source, aside);
  const disks = [
    await caseBlindDisk(source),
    await caseBlindDisk(join(host.root, '.create-sheet')),
  ];
  await cp(aside, source, { recursive: true });
  await rm(aside, { recursive: true });

  return {
    ...host,
    async remove() {
      for (const disk of disks) await disk.remove();
      await host.remove();
    },
  };
}
