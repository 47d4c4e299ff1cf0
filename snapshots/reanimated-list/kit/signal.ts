import { useSyncExternalStore } from 'react';

/** A value that lives outside React, so that only the components that read it re-render. */
export interface Signal<T> {
  get: () => T;
  set: (value: T) => void;
  subscribe: (listener: () => void) => () => void;
  initial: T;
}

export function createSignal<T>(initial: T): Signal<T> {
  const listeners = new Set<() => void>();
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
export function useSignal<T, Selected>(signal: Signal<T>, select: (value: T) => Selected) {
  return useSyncExternalStore(
    signal.subscribe,
    () => select(signal.get()),
    () => select(signal.initial),
  );
}
