import type { Key } from 'node:readline';
import { Cancelled } from '../errors.js';
import { BadValue, loosely } from '../options/badValue.js';
import { input, list } from './inquirer.js';
import { colors } from './terminal.js';

/** Runs a prompt, and throws `Cancelled` if the user leaves it with Ctrl-C, Ctrl-D or Escape. */
async function ask<T>(prompt: (context: { signal: AbortSignal }) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const leave = (): void => controller.abort();
  const leaveOnEscape = (_: unknown, key: Key): void => {
    if (key.name === 'escape') leave();
  };
  process.stdin.on('keypress', leaveOnEscape);
  // Ctrl-D closes the input, which leaves the process with nothing to wait for.
  process.on('beforeExit', leave);
  try {
    return await prompt({ signal: controller.signal });
  } catch (error) {
    const isCtrlC = error instanceof Error && error.name === 'ExitPromptError';
    throw isCtrlC || controller.signal.aborted ? new Cancelled() : error;
  } finally {
    process.stdin.off('keypress', leaveOnEscape);
    process.off('beforeExit', leave);
  }
}

/** `hints` gives each choice its line. */
export function select<T extends string>(
  message: string,
  hints: Readonly<Partial<Record<T, string>>>,
  initial: T,
): Promise<T> {
  const values = Object.keys(hints) as T[];
  const width = Math.max(...values.map(({ length }) => length));
  const choices = values.map((value) => ({
    value,
    name: `${value.padEnd(width)}  ${colors.dim(hints[value] ?? '')}`,
    short: value,
  }));
  const question = {
    message,
    choices,
    default: initial,
    // In lines, of which a narrow terminal needs several for one choice.
    pageSize: Math.max(3, process.stdout.rows - 4),
    theme: { keybindings: ['vim', 'emacs'] as const },
  };
  return ask((context) => list(question, context));
}

/** An answer that `parse` rejects stays on the line to be mended, with the reason under it. */
export async function askText<T>(
  message: string,
  parse: (text: string) => T,
  initial?: string,
): Promise<T> {
  const validate = (text: string): string | true => {
    try {
      parse(text);
      return true;
    } catch (error) {
      if (error instanceof BadValue) return error.message.replaceAll('\n', '\n  ');
      throw error;
    }
  };
  return parse(await ask((context) => input({ message, default: initial, validate }, context)));
}

/** Waits for Enter, which would otherwise answer the next question, and takes no stray word for yes. */
export function confirm(message: string): Promise<boolean> {
  const parse = (text: string): boolean => {
    if (/^(y|yes)$/.test(loosely(text))) return true;
    if (/^(n|no)$/.test(loosely(text))) return false;
    throw new BadValue('Type y or n.');
  };
  return askText(`${message} [y/n]`, parse, 'yes');
}
