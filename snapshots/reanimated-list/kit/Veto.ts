import type { CloseRequest, SheetProps } from './types';

/** Asks everyone who may keep a sheet open. Only the answer to the last question counts. */
export class Veto {
  /** Checks that the sheet's content has added. */
  readonly guards = new Set<(request: CloseRequest) => boolean>();
  private awaited: unknown;

  cancel() {
    this.awaited = undefined;
  }

  ask(request: CloseRequest, onBeforeClose: SheetProps['onBeforeClose'], close: () => void) {
    // A second tap on the backdrop must not put the same question twice.
    if (this.awaited && request.reason !== 'code') {
      return;
    }
    const answer = [...this.guards].every((guard) => guard(request)) && onBeforeClose?.(request);
    const decide = (allowed: unknown) => {
      if (this.awaited === answer) {
        this.cancel();
        if (allowed !== false) {
          close();
        }
      }
    };
    this.awaited = answer;
    if (answer && typeof answer === 'object') {
      answer.then(decide, (error) => {
        decide(false);
        console.error(error);
      });
    } else {
      decide(answer);
    }
  }
}
