import { createSignal, useSignal } from './signal';

/** The sheets on screen, lowest first. A closing sheet stays until it is out of sight. */
export const stack = createSignal([]);

export function isAway(sheet) {
  return stack.get().some((other) => other.isOpen && other.hides.includes(sheet));
}

function inFront() {
  return stack.get().filter((sheet) => sheet.isOpen && !isAway(sheet));
}

/** The sheet that Back, Escape and the stack modes act on. */
export function topSheet(except) {
  const topFirst = inFront().reverse();
  return topFirst.find((sheet) => !sheet.isFixture && sheet !== except);
}

/** The sheets that block what is behind them, lowest first. */
export function modalSheets() {
  return inFront().filter((sheet) => sheet.isModal);
}

export function isAbove(sheet, other) {
  return stack.get().indexOf(sheet) > stack.get().indexOf(other);
}

/** Each backdrop is a third as strong as the one under it, so that they never add up to black. */
export function backdropShare(sheet) {
  return 1 / 3 ** modalSheets().filter((modal) => isAbove(sheet, modal)).length;
}

/** `isOut`: closed or switched away. `isActive`: neither out nor covered by another sheet. */
export function usePlace(sheet) {
  const isOpen = useSignal(stack, () => sheet.isOpen);
  const isOut = useSignal(stack, () => isAway(sheet)) || !isOpen;
  const isCovered = useSignal(stack, () => modalSheets().some((modal) => isAbove(modal, sheet)));
  const isTop = useSignal(stack, () => topSheet() === sheet);
  return { isOpen, isOut, isTop, isActive: !isOut && !isCovered };
}

export function join(sheet, mode = 'push') {
  const others = stack.get().filter((other) => other !== sheet);
  others.forEach((other) => (other.hides = other.hides.filter((hidden) => hidden !== sheet)));
  sheet.hides = [];
  const top = topSheet(sheet);
  if (top && mode !== 'push') sheet.hides = mode === 'switch' ? [...top.hides, top] : top.hides;
  stack.set([...others, sheet]);
  if (mode === 'replace') top?.close();
}

export function leave(sheet) {
  sheet.cover = undefined;
  stack.set(stack.get().filter((other) => other !== sheet));
}

/** Returns whether there was a sheet to take the key press. */
export function dismissTop() {
  const top = topSheet();
  top?.dismiss('back');
  return top !== undefined;
}

/** Closes every sheet that does not veto it, except those that are part of their screen. */
export function closeAll() {
  [...stack.get()].reverse().forEach((sheet) => sheet.isFixture || sheet.close());
}
