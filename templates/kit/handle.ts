import { createContext, useContext } from 'react';
import type { GestureResponderEvent } from 'react-native';

import type { Engine } from './engine';
import { SheetStore } from './SheetStore';
import { useSignal } from './signal';
import type { SheetHandle, ViewRef } from './types';

// Kept off the handle, so that a worklet can capture a handle to read its `progress`.
const stores = new WeakMap<SheetHandle, SheetStore>();

export const SheetContext = createContext<SheetHandle | null>(null);

function isEvent(value: unknown): value is GestureResponderEvent {
  return (
    typeof value === 'object' && !!value && ('nativeEvent' in value || 'preventDefault' in value)
  );
}

function toNumber(value: unknown): number {
  return typeof value === 'number' && !Number.isNaN(value) ? value : 0;
}

export function createSheetHandle<Params, Result, E extends Engine>(engine: E) {
  type Progress = ReturnType<E['createProgress']>;
  const store = new SheetStore();
  const sheet: SheetHandle<Params, Result, Progress> = {
    progress: engine.createProgress() as Progress,
    open(options) {
      if (!store.isOpen) {
        store.opener = isEvent(options) ? (options.currentTarget as ViewRef) : undefined;
      }
      return store.open((!isEvent(options) && options) || {}) as Promise<Result>;
    },
    close: (result) => store.close(isEvent(result) ? undefined : result),
    toggle() {
      if (store.isWanted) {
        sheet.close();
      } else {
        sheet.open();
      }
    },
    snapTo(index) {
      sheet.open({ index: toNumber(index) });
    },
    expand: () => sheet.snapTo(Infinity),
    collapse: () => sheet.snapTo(0),
    dragBy(value) {
      const distance = toNumber(value);
      if (!store.isWanted && distance > 0) {
        sheet.open();
      }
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
  if (!store) {
    throw new Error("`sheet` must be a sheet's own handle, not a copy of it.");
  }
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
