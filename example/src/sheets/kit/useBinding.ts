import { useEffect, useImperativeHandle, useLayoutEffect, useState } from 'react';

import type { Engine } from './engine';
import { createSheetHandle, storeOf } from './handle';
import { useBlur } from './navigation';
import type { SheetStore } from './SheetStore';
import { useSignal } from './signal';
import type { StoreOptions } from './types';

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
export function useBinding(engine: Engine, props: StoreOptions) {
  const [ownSheet] = useState(() => createSheetHandle(engine));
  const sheet = props.sheet ?? ownSheet;
  const store = storeOf(sheet);
  const { open, ref } = props;
  const isShown = useSignal(store.state, (state) => state.isShown);
  const wasShown = useSignal(store.state, (state) => state.order > 0);

  useImperativeHandle(ref, () => sheet, [sheet]);
  useLayoutEffect(() => store.setOptions(props));
  useEffect(() => attach(store), [store]);
  useLayoutEffect(() => {
    if (open !== undefined && open !== store.isOpen) {
      store.follow(open);
    }
  }, [store, open]);
  useBlur(store);

  return { sheet, store, isMounted: isShown || (wasShown && !!props.keepMounted) };
}
