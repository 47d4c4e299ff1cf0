import type { App } from '../app/types.js';
import { runCommands } from '../setup/install.js';
import { commandsFor } from '../setup/installCommands.js';
import type { Dependency } from '../setup/types.js';
import { indent } from '../terminal/terminal.js';
import type { CommonFlags, Report } from './types.js';

/** Installs, with progress on stderr. Gives the error if it fails. */
export async function installWithProgress(
  app: App,
  packages: readonly Dependency[],
  { json }: CommonFlags,
): Promise<Report['error']> {
  const { stderr } = process;
  const title = `Installing ${packages.map(({ name }) => name).join(', ') || "the app's packages"}`;
  stderr.write(`${title}\n`);

  const spinner =
    stderr.isTTY && !json
      ? (await import('yocto-spinner')).default({ text: app.packageManager }).start()
      : undefined;
  const result = await runCommands(app, commandsFor(app, packages), (line) => {
    if (spinner) spinner.text = line.trim().slice(0, Math.max(20, stderr.columns - 4));
  }).finally(() => spinner?.stop());
  if (result.ok) return undefined;

  return {
    code: 'install-failed',
    message: `The files are written, but the install failed:\n${indent(result.cause)}\nFix that, then run:\n${indent(result.command)}`,
  };
}
