import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join, relative, win32 } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { cached } from '../../hosts/support/cache.js';
import { systemTools } from '../../hosts/support/system.js';
import type { System } from './System.js';

const MEND_WINE = fileURLToPath(new URL('../fixtures/mendWine.cjs', import.meta.url));
const LINKER = 'x86_64-w64-mingw32-ld';
const TOOLS = { wine: ['wine', 'wine64'] };
const ADVICE = 'The Windows tests need Windows, or 64-bit Wine on the path.';

/** The overrides keep Wine from offering to download .NET and a browser. */
const envOf = (prefix: string): Record<string, string> => ({
  WINEPREFIX: prefix,
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
  LC_ALL: 'C.UTF-8',
});

/**
 * esbuild, like any Go program, takes its random bytes from a library that Wine 8.0 lacks.
 * One with no code will do, which passes the call on to the older function for the same job.
 */
async function addRandomLibrary(prefix: string): Promise<void> {
  const library = join(prefix, 'drive_c/windows/system32/bcryptprimitives.dll');
  if (existsSync(library)) return;
  const advice = `This Wine is too old for esbuild. Install a newer one, or ${LINKER}.`;
  await systemTools({ [LINKER]: ['binutils-mingw-w64-x86-64'] }, advice);
  const definition = join(prefix, 'bcryptprimitives.def');
  await writeFile(definition, 'EXPORTS\nProcessPrng = advapi32.SystemFunction036\n');
  await execa(LINKER, ['--shared', '--entry', '0', '--output', library, definition]);
}

/** Wine, installed if need be, with a Windows 10 of its own. Apps are on C: and the tools on Z:. */
export async function wine(): Promise<System> {
  await systemTools(TOOLS, ADVICE);
  const { stdout: version } = await execa('wine', ['--version']);
  const prefix = await cached('wine', version, async (folder) => {
    await execa('wine', ['winecfg', '-v', 'win10'], { env: envOf(folder), stdio: 'ignore' });
    await addRandomLibrary(folder);
  });
  const driveC = join(prefix, 'drive_c');

  const windowsPath = (path: string): string =>
    path.startsWith(driveC) ? win32.join('C:', relative(driveC, path)) : win32.join('Z:', path);
  return {
    scratch: driveC,
    launcher: ['wine'],
    windowsPath,
    hostPath: (path) => join(driveC, ...path.split('\\').slice(1)),
    envWith: (folder) => ({
      ...envOf(prefix),
      WINEPATH: windowsPath(folder),
      NODE_OPTIONS: `--require ${JSON.stringify(windowsPath(MEND_WINE))}`,
    }),
  };
}
