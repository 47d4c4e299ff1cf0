import { createContext, useContext, useLayoutEffect, type ReactNode } from 'react';

import type { SheetStore } from './SheetStore';
import { createSignal, type Signal } from './signal';

/** One sheet's place in a host. */
export interface Slot {
  id: number;
  store: SheetStore;
  committed: Signal<ReactNode>;
  /** What the sheet rendered last, which may not have been committed yet. */
  rendered: () => ReactNode;
}

export type Host = Signal<readonly Slot[]>;

interface ModalHost {
  host: Host;
  order: number;
  isLeaving: boolean;
}

export const HostContext = createContext<Host | null>(null);

/**
 * The `Modal` on screen. Nothing outside can show above it, and iOS will not present a
 * second one, so each sheet from this `order` on is drawn inside it.
 */
export const modalHost = createSignal<ModalHost | null>(null);

/** The `Modal`'s host, if the sheet with this `order` is drawn there. */
export function hostInModal(modal: ModalHost | null, order: number): Host | null {
  return modal && !modal.isLeaving && order >= modal.order ? modal.host : null;
}

/** The provider around each sheet: the one whose children its `scaleBackground` shrinks. */
export const homes = new WeakMap<SheetStore, Host | null>();

export function useHome(store: SheetStore): Host | null {
  const host = useContext(HostContext);
  useLayoutEffect(() => {
    homes.set(store, host);
  }, [store, host]);
  return host;
}

export function createHost(): Host {
  return createSignal<readonly Slot[]>([]);
}
