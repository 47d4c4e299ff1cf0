/// <reference lib="dom" />
import type { Cell } from '../motion/driver';

const PRESS_RETENTION = 24;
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
  // Other sheets look after themselves: one above this sheet stays usable.
  const behind = siblingsUpTo(frame).filter((node) => !node.querySelector(':scope > [data-sheet]'));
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

/** Keeps a drag from also scrolling, selecting text or clicking the button that it began on. */
export function guardDrags(frame: HTMLElement, dragged: Cell<boolean>): () => void {
  const listeners = new AbortController();
  const { signal } = listeners;
  let wasDragged = false;
  let mouseDown: PointerEvent | undefined;

  function onDown(event: PointerEvent) {
    wasDragged = false;
    mouseDown = event.pointerType === 'mouse' ? event : undefined;
    // As a finger does, so that a fast mouse cannot slip out of the area that it began in.
    if (mouseDown && event.target instanceof Element) {
      event.target.setPointerCapture(event.pointerId);
    }
  }

  function onMove(event: Event) {
    wasDragged ||= dragged.get();
    if (dragged.get() && event.cancelable) {
      event.preventDefault();
    }
  }

  function onClick(event: MouseEvent) {
    const { x, y } = mouseDown ?? event;
    const hasSlidOff = Math.hypot(event.x - x, event.y - y) > PRESS_RETENTION;
    mouseDown = undefined;
    // A click made with the keyboard has no detail.
    if ((wasDragged || hasSlidOff) && event.detail > 0) {
      event.stopPropagation();
      event.preventDefault();
    }
  }

  frame.style.userSelect = frame.style.webkitUserSelect = 'none';
  frame.addEventListener('pointerdown', onDown, { signal, capture: true });
  frame.addEventListener('click', onClick, { signal, capture: true });
  window.addEventListener('mousemove', onMove, { signal });
  window.addEventListener('touchmove', onMove, { signal, passive: false });
  return () => listeners.abort();
}
