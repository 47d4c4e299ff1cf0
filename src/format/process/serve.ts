export type Tool = Readonly<Record<string, (...args: never[]) => Promise<unknown>>>;

export interface Answer {
  /** The app's code can send messages too. */
  readonly isAnswer: true;
  readonly value?: unknown;
  readonly error?: string;
}

function answer(outcome: Partial<Answer>): void {
  process.channel?.ref();
  process.send?.({ ...outcome, isAnswer: true });
}

/** Answers the calls of the `ToolProcess` that started this process. */
export function serve(tool: Tool): void {
  process.on('disconnect', () => process.exit());
  process.on('beforeExit', () => answer({ error: 'It waits for a promise that never settles.' }));
  process.on('message', async ([name, ...args]: [string, ...never[]]) => {
    // So that Node tells at once when the work has nothing left to wait for.
    process.channel?.unref();
    try {
      answer({ value: await tool[name]?.(...args) });
    } catch (error) {
      answer({ error: error instanceof Error ? error.message : String(error) });
    }
  });
}
