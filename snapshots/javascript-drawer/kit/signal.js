import { useSyncExternalStore } from 'react';

export function createSignal(initial) {
  const listeners = new Set();
  let current = initial;

  return {
    initial,
    get: () => current,
    set(value) {
      current = value;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** `select` must return a primitive or an object that already exists. */
export function useSignal(signal, select) {
  return useSyncExternalStore(
    signal.subscribe,
    () => select(signal.get()),
    () => select(signal.initial),
  );
}
