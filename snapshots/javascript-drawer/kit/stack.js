import { Animated } from 'react-native';

import { createSignal } from './signal';

/** The sheets on screen, lowest first. A closing sheet stays until it is out of sight. */
export const stack = createSignal([]);

export function isAway(entries, store) {
  return entries.some((entry) => entry.store.isOpen && entry.hides.includes(store));
}

function inFront(entries) {
  return entries.map(({ store }) => store).filter((s) => s.isOpen && !isAway(entries, s));
}

/** The sheet that Back, Escape and the stack modes act on. */
export function topSheet(entries) {
  return inFront(entries)
    .filter((store) => !store.isFixture)
    .pop();
}

/** The sheets that block what is behind them, lowest first. */
function modalSheets(entries) {
  return inFront(entries).filter((store) => store.isModal);
}

export function isTopModal(entries, store) {
  return modalSheets(entries).pop() === store;
}

export function isCovered(entries, store) {
  return modalSheets(entries).some((modal) => modal.state.get().order > store.state.get().order);
}

/** Each backdrop is a third as strong as the one under it, so that they never add up to black. */
export function backdropShare(entries, order) {
  const below = modalSheets(entries).filter((modal) => modal.state.get().order < order);
  return 1 / 3 ** below.length;
}

export function coverAbove(entries, order) {
  return entries.find(({ store, cover }) => cover && store.state.get().order > order)?.cover;
}

export function join(store, { mode = 'push', scaleBackground }) {
  const others = stack.get().filter((entry) => entry.store !== store);
  const top = others.find((entry) => entry.store === topSheet(others));
  const inherited = top && mode !== 'push' ? top.hides : [];
  const hides = top && mode === 'switch' ? [...inherited, top.store] : inherited;
  const unhide = (entry) => ({ ...entry, hides: entry.hides.filter((s) => s !== store) });
  const cover = scaleBackground ? new Animated.Value(0) : undefined;

  stack.set([...others, { store, hides, cover }].map(unhide));
  if (mode === 'replace') {
    top?.store.close();
  }
}

export function leave(store) {
  stack.set(stack.get().filter((entry) => entry.store !== store));
}

/** Returns whether there was a sheet to take the key press. */
export function dismissTop() {
  const top = topSheet(stack.get());
  top?.dismiss('back');
  return top !== undefined;
}

/** Closes every sheet that does not veto it, except those that are part of their screen. */
export function closeAll() {
  const stores = stack.get().map(({ store }) => store);
  stores.reverse().forEach((store) => store.isFixture || store.close());
}
