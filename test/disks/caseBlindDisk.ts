import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, realpath, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { asRoot, rootCommand, systemTools } from '../hosts/support/system.js';

/** The image is sparse, so room that is not used costs nothing. */
const IMAGE_BYTES = 2 ** 30;
const TOOLS = {
  'mount.exfat-fuse': ['exfat-fuse'],
  'mkfs.exfat': ['exfatprogs'],
  losetup: ['mount'],
};
const ADVICE =
  'This test needs a disk that ignores case. On Linux it mounts one, which takes exfat-fuse, ' +
  'exfatprogs, /dev/fuse, a loop device, and root or sudo with no password.';

export interface CaseBlindDisk {
  /** An empty folder. It may lack symbolic links, hard links and permissions, as exFAT does. */
  readonly root: string;
  /** Deletes the folder with all that it holds. */
  remove(): Promise<void>;
}

async function ignoresCase(folder: string): Promise<boolean> {
  await writeFile(join(folder, 'probe'), '');
  const isBlind = existsSync(join(folder, 'PROBE'));
  await rm(join(folder, 'probe'));
  return isBlind;
}

/** Nothing outlasts the mount: the image has no name, and the device frees itself once unused. */
async function mountExfat(folder: string): Promise<void> {
  const scratch = await mkdtemp(join(tmpdir(), 'create-sheet-image-'));
  const image = join(scratch, 'exfat.img');
  let device: string | undefined;
  try {
    await writeFile(image, '');
    await truncate(image, IMAGE_BYTES);
    await asRoot('mkfs.exfat', '--cluster-size', '4K', image);
    device = await asRoot('losetup', '--find', '--show', image);
    const { uid, gid } = userInfo();
    await asRoot('mount.exfat-fuse', '-o', `uid=${uid},gid=${gid}`, device, folder);
  } finally {
    if (device) await asRoot('losetup', '--detach', device);
    await rm(scratch, { recursive: true });
  }
}

/**
 * Starts a shell that unmounts `folder` when its input ends. That is on request or, since the shell
 * outlives this process, when a run is killed.
 */
function unmounterOf(folder: string): () => Promise<void> {
  const script = 'read -r _; umount --lazy "$1"; rmdir "$1"';
  const shell = spawn(...rootCommand('sh', '-c', script, 'sh', folder), {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const ended = once(shell, 'exit');
  shell.unref();
  return async () => {
    shell.ref();
    shell.stdin.end();
    await ended;
  };
}

/**
 * A folder in which `a.ts` and `A.ts` are one file, as on macOS and Windows.
 * @param at where it should be, such as within a host, whose node_modules then serve it. By default
 * it is a new temporary folder.
 */
export async function caseBlindDisk(at?: string): Promise<CaseBlindDisk> {
  if (process.env.TEST_TIER === 'quick') {
    throw new Error('npm test mounts no disk. Name this file in NOT_QUICK, in test/tiers.ts.');
  }
  const folder = at ?? (await mkdtemp(join(tmpdir(), 'create-sheet-disk-')));
  await mkdir(folder, { recursive: true });
  const root = await realpath(folder);
  if ((await readdir(root)).length > 0) throw new Error(`${root} must be empty or new.`);
  const removeFolder = () => rm(root, { recursive: true, force: true });
  if (await ignoresCase(root)) return { root, remove: removeFolder };

  await systemTools(TOOLS, ADVICE);
  const unmount = unmounterOf(root);
  try {
    await mountExfat(root);
  } catch (cause) {
    await unmount();
    throw new Error(ADVICE, { cause });
  }
  return { root, remove: () => unmount().then(removeFolder) };
}
