import picocolors from 'picocolors';

const { env, stdout } = process;

// Left to itself, picocolors colours a pipe when CI is set.
export const colors = picocolors.createColors(
  Boolean(stdout.isTTY) && !env.NO_COLOR && env.TERM !== 'dumb',
);

/** Whether someone is there to answer. */
export function canPrompt({ yes, json }: { yes?: boolean; json?: boolean }): boolean {
  const isCi = !['', '0', 'false'].includes(env.CI ?? '');
  return Boolean(stdout.isTTY && process.stdin.isTTY) && !isCi && !yes && !json;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
