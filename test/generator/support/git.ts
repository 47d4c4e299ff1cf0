import { execa } from 'execa';
import type { TestApp } from './TestApp.js';

const SETTINGS = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];

/** Runs git in the app, and gives its output. */
export async function git(app: TestApp, ...args: string[]): Promise<string> {
  const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
  return (await execa('git', [...settings, ...args], { cwd: app.root })).stdout;
}

export async function commitAll(app: TestApp): Promise<void> {
  if (!app.has('.git')) await git(app, 'init', '--initial-branch=main');
  await git(app, 'add', '--all');
  await git(app, 'commit', '--message=work');
}
