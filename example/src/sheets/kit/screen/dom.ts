/// <reference lib="dom" />

const TABBABLE = 'a[href], button, input, select, textarea, [tabindex]';

function siblingsUpTo(node: Element): HTMLElement[] {
  const parent = node.parentElement;
  if (!parent || node === document.body) {
    return [];
  }
  const siblings = Array.from(parent.children).filter(
    (child): child is HTMLElement => child instanceof HTMLElement && child !== node && !child.inert,
  );
  return [...siblings, ...siblingsUpTo(parent)];
}

/** Holds focus in the sheet, and keeps the page behind it from scrolling or taking input. */
export function blockPage(frame: HTMLElement): () => void {
  const dialog = frame.querySelector<HTMLElement>('[role="dialog"]');
  // Other sheets look after themselves, and an empty element may be where a Modal is yet to show.
  const behind = siblingsUpTo(frame).filter(
    (node) =>
      !node.matches('div:empty:not([class])') && !node.querySelector(':scope > [data-sheet]'),
  );
  const { style } = document.documentElement;
  const { overflow } = style;

  function wrapTab(event: KeyboardEvent) {
    const stops = Array.from(frame.querySelectorAll<HTMLElement>(TABBABLE)).filter(
      (node) => node.tabIndex >= 0 && node.offsetParent && !node.matches(':disabled'),
    );
    const ordered = event.shiftKey ? stops.reverse() : stops;
    const isAtEnd = event.target === ordered.at(-1) || (event.shiftKey && event.target === dialog);
    if (event.key === 'Tab' && (isAtEnd || stops.length === 0)) {
      event.preventDefault();
      ordered[0]?.focus();
    }
  }

  behind.forEach((node) => (node.inert = true));
  style.overflow = 'hidden';
  frame.addEventListener('keydown', wrapTab);
  if (dialog && !frame.contains(document.activeElement)) {
    dialog.tabIndex = -1;
    dialog.style.outline = 'none';
    dialog.focus({ preventScroll: true });
  }

  return () => {
    behind.forEach((node) => (node.inert = false));
    style.overflow = overflow;
    frame.removeEventListener('keydown', wrapTab);
  };
}

/** The last opener outside any sheet, for when a sheet was opened from one that has gone. */
let pageOpener: HTMLElement | undefined;

/** Returns a function that gives the focus back, if the sheet has closed and still has it. */
export function returnFocus(frame: HTMLElement, opener: HTMLElement, isClosed: () => boolean) {
  if (opener !== document.body && !opener.closest('[data-sheet]')) {
    pageOpener = opener;
  }
  // A moment later, so that what lies behind has stopped being inert.
  return () =>
    queueMicrotask(() => {
      for (const target of [opener, pageOpener]) {
        const { activeElement, body } = document;
        if (isClosed() && (activeElement === body || frame.contains(activeElement))) {
          target?.focus({ preventScroll: true });
        }
      }
    });
}
