import { Animated } from 'react-native';

import { createSignal } from './signal';
import type { SheetStore } from './SheetStore';
import type { OpenOptions } from './types';

export interface Entry {
  store: SheetStore;
  /** The sheets that are switched away for as long as this one is open. */
  hides: readonly SheetStore[];
  /** This sheet's progress, if it scales what is behind it. */
  cover: Animated.Value | undefined;
}

type Entries = readonly Entry[];

/** The sheets on screen, lowest first. A closing sheet stays until it is out of sight. */
export const stack = createSignal<Entries>([]);

export function isAway(entries: Entries, store: SheetStore): boolean {
  return entries.some((entry) => entry.store.isOpen && entry.hides.includes(store));
}

function inFront(entries: Entries): SheetStore[] {
  return entries.map(({ store }) => store).filter((s) => s.isOpen && !isAway(entries, s));
}

/** The sheet that Back, Escape and the stack modes act on. */
export function topSheet(entries: Entries): SheetStore | undefined {
  return inFront(entries)
    .filter((store) => !store.isFixture)
    .pop();
}

/** The sheets that block what is behind them, lowest first. */
function modalSheets(entries: Entries): SheetStore[] {
  return inFront(entries).filter((store) => store.isModal);
}

export function isTopModal(entries: Entries, store: SheetStore): boolean {
  return modalSheets(entries).pop() === store;
}

export function isCovered(entries: Entries, store: SheetStore): boolean {
  return modalSheets(entries).some((modal) => modal.state.get().order > store.state.get().order);
}

/** Each backdrop is a third as strong as the one under it, so that they never add up to black. */
export function backdropShare(entries: Entries, order: number): number {
  const below = modalSheets(entries).filter((modal) => modal.state.get().order < order);
  return 1 / 3 ** below.length;
}

export function coverAbove(entries: Entries, order: number): Animated.Value | undefined {
  return entries.find(({ store, cover }) => cover && store.state.get().order > order)?.cover;
}

export function join(store: SheetStore, { mode = 'push', scaleBackground }: OpenOptions) {
  const others = stack.get().filter((entry) => entry.store !== store);
  const top = others.find((entry) => entry.store === topSheet(others));
  const inherited = top && mode !== 'push' ? top.hides : [];
  const hides = top && mode === 'switch' ? [...inherited, top.store] : inherited;
  const unhide = (entry: Entry) => ({ ...entry, hides: entry.hides.filter((s) => s !== store) });
  const cover = scaleBackground ? new Animated.Value(0) : undefined;

  stack.set([...others, { store, hides, cover }].map(unhide));
  if (mode === 'replace') {
    top?.store.close();
  }
}

export function leave(store: SheetStore) {
  stack.set(stack.get().filter((entry) => entry.store !== store));
}

/** Returns whether there was a sheet to take the key press. */
export function dismissTop(): boolean {
  const top = topSheet(stack.get());
  top?.dismiss('back');
  return top !== undefined;
}

/** Closes every sheet that does not veto it, except those that are part of their screen. */
export function closeAll() {
  const stores = stack.get().map(({ store }) => store);
  stores.reverse().forEach((store) => store.isFixture || store.close());
}
