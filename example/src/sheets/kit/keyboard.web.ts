/// <reference lib="dom" />

/** A smaller loss of height is a toolbar, not a keyboard. */
const SMALLEST_KEYBOARD = 80;

/** Reports where the keyboard's top edge is, now and as it moves: null while it is down. */
export function watchKeyboard(report: (top: number | null) => void): () => void {
  const listeners = new AbortController();
  const viewport = window.visualViewport;

  function update() {
    const isUp =
      viewport?.scale === 1 &&
      document.documentElement.clientHeight - viewport.height > SMALLEST_KEYBOARD;
    // `offsetTop` is how far Safari has already panned the page to show the input.
    report(isUp ? viewport.offsetTop + viewport.height : null);
  }

  viewport?.addEventListener('resize', update, { signal: listeners.signal });
  viewport?.addEventListener('scroll', update, { signal: listeners.signal });
  update();
  return () => listeners.abort();
}

export function revealInput(scroller: unknown) {
  const input = document.activeElement;
  if (scroller instanceof HTMLElement && input && scroller.contains(input)) {
    const hidden = input.getBoundingClientRect().bottom - scroller.getBoundingClientRect().bottom;
    scroller.scrollTop += Math.max(0, hidden + 16);
  }
}
