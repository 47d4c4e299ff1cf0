import { createContext, useContext, useEffect, useLayoutEffect, useState } from 'react';
import type { GestureResponderEvent } from 'react-native';

import { SheetStore, type OpenOptions, type StoreOptions, type ViewRef } from './SheetStore';
import { useSignal } from './signal';
import { stack } from './stack';

export interface SheetHandle<Params = unknown, Result = unknown, Progress = unknown> {
  /** Resolves once the sheet has closed: with its result, or `undefined` if it was dismissed. */
  open(options?: OpenOptions<Params> | GestureResponderEvent): Promise<Result | undefined>;
  close(result?: Result | GestureResponderEvent): void;
  toggle(): void;
  /** Indexes count from the smallest snap point. A closed sheet opens. */
  snapTo(index: number): void;
  expand(): void;
  collapse(): void;
  /** Shows `distance` dp more of the sheet, or less if negative, and holds it until `release`. */
  dragBy(distance: number): void;
  /** `velocity` is in dp/s, positive towards open. */
  release(velocity?: number | GestureResponderEvent): void;
  /** 0 when closed, 1 at the largest snap point. */
  readonly progress: Progress;
}

type HasProgress = { createProgress(): unknown };

// Kept off the handle, so that a worklet can capture a handle to read its `progress`.
const stores = new WeakMap<SheetHandle, SheetStore>();

export const SheetContext = createContext<SheetHandle | null>(null);

function isEvent(value: unknown): value is GestureResponderEvent {
  return ['nativeEvent', 'preventDefault'].some((key) => key in Object(value));
}

function toNumber(value: unknown): number {
  return typeof value === 'number' && !Number.isNaN(value) ? value : 0;
}

export function createSheetHandle<Params, Result, E extends HasProgress>(engine: E) {
  type Progress = ReturnType<E['createProgress']>;
  const store = new SheetStore();
  store.progress = engine.createProgress();
  const sheet: SheetHandle<Params, Result, Progress> = {
    get progress() {
      store.isFollowed.set(true);
      return store.progress as Progress;
    },
    open(options) {
      const opener = isEvent(options) ? (options.currentTarget as ViewRef) : undefined;
      if (!store.isOpen) store.opener = opener;
      return store.open((!isEvent(options) && options) || {}) as Promise<Result>;
    },
    close: (result) => store.close(isEvent(result) ? undefined : result),
    toggle() {
      sheet[store.isWanted ? 'close' : 'open']();
    },
    snapTo(index) {
      sheet.open({ index: toNumber(index) });
    },
    expand: () => sheet.snapTo(Infinity),
    collapse: () => sheet.snapTo(0),
    dragBy(value) {
      const distance = toNumber(value);
      if (!store.isWanted && distance > 0) sheet.open();
      if (store.isOpen && store.driver) {
        store.driver.pull(distance);
      } else if (store.isWanted) {
        store.pulled += distance;
      }
    },
    release(velocity) {
      store.pulled = 0;
      store.driver?.drop(toNumber(velocity));
    },
  };
  stores.set(sheet, store);
  return sheet;
}

export function storeOf(sheet: SheetHandle): SheetStore {
  const store = stores.get(sheet);
  if (!store) throw new Error("`sheet` must be a sheet's own handle, not a copy of it.");
  return store;
}

/** The handle of the sheet that this component is in. */
export function useSheet<Handle extends SheetHandle = SheetHandle>(): Handle {
  const sheet = useContext(SheetContext);
  if (!sheet) {
    throw new Error('useSheet() works only in a component that is rendered inside a sheet.');
  }
  return sheet as Handle;
}

/** `index` is -1 while the sheet is closed. */
export function useSheetState(sheet: SheetHandle): { isOpen: boolean; index: number } {
  const index = useSignal(storeOf(sheet).state, (state) => (state.isOpen ? state.index : -1));
  return { isOpen: index >= 0, index };
}

/** What was passed to `open({ params })`. */
export function useSheetParams<Params>(sheet: SheetHandle<Params>): Params | undefined {
  return useSignal(storeOf(sheet).state, (state) => state.params as Params | undefined);
}

/** Higher for the sheet that was opened later, and 0 for one that need not be mounted. */
export function useOrder(store: SheetStore): number {
  const isKept = useSignal(stack, (all) => all.some((other) => other.keeps.includes(store)));
  return useSignal(store.state, (state) => (state.isShown || isKept ? state.order : 0));
}

const mounted = new WeakSet<SheetStore>();

function attach(store: SheetStore) {
  mounted.add(store);
  return () => {
    mounted.delete(store);
    // Strict Mode and Fast Refresh attach again in the same tick, which is no unmount.
    Promise.resolve().then(() => mounted.has(store) || store.detach());
  };
}

/** Ties a component's props and lifetime to its handle, or to one of its own. */
export function useBinding(engine: HasProgress, props: StoreOptions & { sheet?: SheetHandle }) {
  const [ownSheet] = useState(() => createSheetHandle(engine));
  const sheet = props.sheet ?? ownSheet;
  const store = storeOf(sheet);
  const { open, keepMounted } = props;
  const parent = useContext(SheetContext);
  const isShown = useOrder(store) > 0;
  const wasShown = useSignal(store.state, (state) => state.order > 0);

  useLayoutEffect(() => store.setOptions(props, parent && storeOf(parent)));
  useEffect(() => attach(store), [store]);
  useLayoutEffect(() => {
    if (open !== undefined && open !== store.isOpen) store.follow(open);
  }, [store, open]);

  const isKept = keepMounted === 'always' || (wasShown && !!keepMounted);
  return { sheet, store, isMounted: isShown || isKept };
}
