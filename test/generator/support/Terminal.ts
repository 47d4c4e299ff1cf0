import { stripVTControlCharacters } from 'node:util';
import { spawn, type IPty } from '@lydell/node-pty';
import { expect } from 'vitest';
import { BIN, type TestApp } from './TestApp.js';

export const [ENTER, ESCAPE, BACKSPACE] = ['\r', '\x1b', '\x7f'];
export const [UP, DOWN, LEFT] = ['\x1b[A', '\x1b[B', '\x1b[D'];

export const ctrl = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) & 0x1f);

/** The binary in a real pseudo-terminal. */
export class Terminal {
  readonly exitCode: Promise<number>;
  readonly #pty: IPty;
  #raw = '';
  #seen = 0;

  constructor(app: TestApp, args: string[], env: Record<string, string> = {}) {
    const options = { cwd: app.root, cols: 160, rows: 50, env: { ...process.env, CI: '', ...env } };
    this.#pty = spawn(process.execPath, [BIN, ...args], options);
    this.#pty.onData((data) => (this.#raw += data));
    this.exitCode = new Promise((resolve) => this.#pty.onExit(({ exitCode }) => resolve(exitCode)));
  }

  get output(): string {
    return stripVTControlCharacters(this.#raw).replaceAll('\r\n', '\n');
  }

  /** Waits for text after that which was last waited for. */
  async shows(text: string): Promise<void> {
    await expect
      .poll(() => this.output.slice(this.#seen), { timeout: 60_000, interval: 20 })
      .toContain(text);
    this.#seen = this.output.indexOf(text, this.#seen) + text.length;
  }

  async answer(question: string, ...keys: string[]): Promise<void> {
    await this.shows(question);
    this.#pty.write(keys.join(''));
  }
}
