'use no memo';

import type { Animated } from 'react-native';

import { createSignal, useSignal } from './signal';

/** What the stack needs of a sheet's store. */
export interface Entry {
  readonly isOpen: boolean;
  readonly isModal: boolean;
  readonly isFixture: boolean;
  /** The sheets that are switched away for as long as this one is open. */
  hides: readonly Entry[];
  /** The sheets that must stay mounted though closed: it replaced one that it is written in. */
  keeps: readonly Entry[];
  /** This sheet's progress, if it scales what is behind it. */
  cover: Animated.Value | undefined;
  close(): void;
  dismiss(reason: 'back'): void;
}

/** The sheets on screen, lowest first. A closing sheet stays until it is out of sight. */
export const stack = createSignal<readonly Entry[]>([]);

export function isAway(sheet: Entry): boolean {
  return stack.get().some((other) => other.isOpen && other.hides.includes(sheet));
}

function inFront(): Entry[] {
  return stack.get().filter((sheet) => sheet.isOpen && !isAway(sheet));
}

/** The sheet that Back, Escape and the stack modes act on. */
export function topSheet(except?: Entry): Entry | undefined {
  const topFirst = inFront().reverse();
  return topFirst.find((sheet) => !sheet.isFixture && sheet !== except);
}

/** The sheets that block what is behind them, lowest first. */
export function modalSheets(): Entry[] {
  return inFront().filter((sheet) => sheet.isModal);
}

export function isAbove(sheet: Entry, other: Entry): boolean {
  return stack.get().indexOf(sheet) > stack.get().indexOf(other);
}

/** Each backdrop is a third as strong as the one under it, so that they never add up to black. */
export function backdropShare(sheet: Entry): number {
  return 1 / 3 ** modalSheets().filter((modal) => isAbove(sheet, modal)).length;
}

/** `isOut`: closed or switched away. `isActive`: neither out nor covered by another sheet. */
export function usePlace(sheet: Entry) {
  const isOpen = useSignal(stack, () => sheet.isOpen);
  const isOut = useSignal(stack, () => isAway(sheet)) || !isOpen;
  const isCovered = useSignal(stack, () => modalSheets().some((modal) => isAbove(modal, sheet)));
  const isTop = useSignal(stack, () => topSheet() === sheet);
  return { isOpen, isOut, isTop, isActive: !isOut && !isCovered };
}

export function join(sheet: Entry, mode: 'push' | 'switch' | 'replace' = 'push') {
  const others = stack.get().filter((other) => other !== sheet);
  others.forEach((other) => (other.hides = other.hides.filter((hidden) => hidden !== sheet)));
  sheet.hides = [];
  const top = topSheet(sheet);
  if (top && mode !== 'push') sheet.hides = mode === 'switch' ? [...top.hides, top] : top.hides;
  stack.set([...others, sheet]);
  if (mode === 'replace') top?.close();
}

export function leave(sheet: Entry) {
  sheet.cover = undefined;
  stack.set(stack.get().filter((other) => other !== sheet));
}

/** Returns whether there was a sheet to take the key press. */
export function dismissTop(): boolean {
  const top = topSheet();
  top?.dismiss('back');
  return top !== undefined;
}

/** Closes every sheet that does not veto it, except those that are part of their screen. */
export function closeAll() {
  [...stack.get()].reverse().forEach((sheet) => sheet.isFixture || sheet.close());
}
