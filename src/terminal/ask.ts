import prompts from 'prompts';
import { Cancelled } from '../errors.js';
import { BadValue } from '../options/badValue.js';

async function ask<T>(question: Omit<prompts.PromptObject, 'name'>): Promise<T> {
  const { answer } = await prompts({ ...question, name: 'answer' });
  if (answer === undefined) throw new Cancelled();
  return answer as T;
}

export function confirm(message: string): Promise<boolean> {
  return ask({ type: 'confirm', message, initial: true });
}

/** `hints` gives each choice its line. */
export function select<T extends string>(
  message: string,
  hints: Readonly<Partial<Record<T, string>>>,
  initial: T,
): Promise<T> {
  const choices = Object.entries<string | undefined>(hints).map(([value, description]) => ({
    title: value,
    value,
    description,
  }));
  const index = choices.findIndex(({ value }) => value === initial);
  return ask({
    type: 'select',
    message,
    choices,
    initial: Math.max(0, index),
    hint: '↑ ↓ and Enter',
  });
}

/** Asks until `parse` takes the answer, and says why each time that it does not. */
export async function askText<T>(
  message: string,
  parse: (text: string) => T,
  initial?: string,
): Promise<T> {
  for (;;) {
    try {
      return parse(await ask<string>({ type: 'text', message, initial }));
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      process.stdout.write(`${error.message}\n`);
    }
  }
}
