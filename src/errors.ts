/** Bad input: printed without a stack trace, with exit code 2. The message names the cause and the way out. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** The user left a prompt. */
export class Cancelled extends Error {}
