import { cpSync } from 'node:fs';
import type { Options } from 'execa';
import { BIN, TestApp } from '../../generator/support/TestApp.js';
import { NO_OPTIMISER } from '../../quickStart.js';
import { runOnWindows, windowsFolder, windowsPath } from './windows.js';

/** An app in which every command runs under Windows Node. */
export class WindowsApp extends TestApp {
  static from(source: TestApp): WindowsApp {
    const app = new WindowsApp(windowsFolder());
    cpSync(source.root, app.root, { recursive: true });
    return app;
  }

  override async exec(args: string[], { cwd = this.root, env }: Options = {}, bin = BIN) {
    const command = ['node', NO_OPTIMISER, windowsPath(bin), ...args];
    const result = await runOnWindows(String(cwd), command, env as Record<string, string>);
    return { ...result, signal: undefined };
  }

  /** Gives every file the line ends of a checkout with `core.autocrlf`. */
  checkOutWithCrlf(): void {
    for (const [path, bytes] of Object.entries(this.tree())) {
      if (path.endsWith('/') || bytes.includes('\0')) continue;
      this.write(path, Buffer.from(bytes.replace(/\r?\n/g, '\r\n'), 'latin1'));
    }
  }
}
