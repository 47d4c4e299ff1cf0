import { createContext, useContext, useLayoutEffect } from 'react';

import { createSignal } from './signal';

export const HostContext = createContext(null);

/**
 * The `Modal` on screen. Nothing outside can show above it, and iOS will not present a
 * second one, so each sheet from this `order` on is drawn inside it.
 */
export const modalHost = createSignal(null);

/** The `Modal`'s host, if the sheet with this `order` is drawn there. */
export function hostInModal(modal, order) {
  return modal && !modal.isLeaving && order >= modal.order ? modal.host : null;
}

/** The provider around each sheet: the one whose children its `scaleBackground` shrinks. */
export const homes = new WeakMap();

export function useHome(store) {
  const host = useContext(HostContext);
  useLayoutEffect(() => {
    homes.set(store, host);
  }, [store, host]);
  return host;
}

export function createHost() {
  return createSignal([]);
}
