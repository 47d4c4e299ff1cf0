import { workspaceRoot } from '../app/workspace.js';
import type { App } from '../app/types.js';
import type { Dependency } from './types.js';

export type Command = readonly [file: string, ...args: string[]];

export function managerName(app: App): string {
  return app.packageManager === 'yarn-berry' ? 'yarn' : app.packageManager;
}

function addCommand(app: App, dependencies: readonly Dependency[]): Command {
  const { packageManager, root } = app;
  if (packageManager === 'npm') {
    // npm would save an exact version with a caret, and so lose Expo's pin.
    const hasPin = dependencies.some(({ range }) => /^\d/.test(range));
    return hasPin ? ['npm', 'install', '--save-exact'] : ['npm', 'install'];
  }
  const refusesRoot = ['pnpm', 'yarn'].includes(packageManager) && workspaceRoot(root) === root;
  return [managerName(app), 'add', ...(refusesRoot ? ['--ignore-workspace-root-check'] : [])];
}

/** Under CI, these two would refuse to change the lockfile. */
const MAY_CHANGE_LOCKFILE: Partial<Record<App['packageManager'], string[]>> = {
  pnpm: ['--no-frozen-lockfile'],
  'yarn-berry': ['--no-immutable'],
};

/** With no dependencies, the command that brings the install in line with package.json. */
export function commandsFor(app: App, dependencies: readonly Dependency[]): Command[] {
  if (dependencies.length === 0) {
    return [[managerName(app), 'install', ...(MAY_CHANGE_LOCKFILE[app.packageManager] ?? [])]];
  }
  const devFlag = app.packageManager === 'bun' ? '--dev' : '-D';
  return [false, true].flatMap((dev): Command[] => {
    const group = dependencies.filter((dependency) => dependency.dev === dev);
    if (group.length === 0) return [];
    const specifiers = group.map(({ name, range }) => `${name}@${range}`);
    return [[...addCommand(app, group), ...(dev ? [devFlag] : []), ...specifiers]];
  });
}

/** As a person would type it. Double quotes work in POSIX shells, cmd and PowerShell alike. */
export function printCommand(command: Command): string {
  return command.map((word) => (/^[\w./~-][\w@./~-]*$/.test(word) ? word : `"${word}"`)).join(' ');
}

export function installCommands(app: App, dependencies: readonly Dependency[]): string[] {
  return commandsFor(app, dependencies).map(printCommand);
}

export function runStep(app: App, dependencies: readonly Dependency[]): string {
  return `Run ${installCommands(app, dependencies).join(' && ')}`;
}
