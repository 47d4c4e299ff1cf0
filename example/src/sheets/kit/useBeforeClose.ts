import { useLayoutEffect } from 'react';

import { storeOf, useSheet } from './handle';
import type { CloseRequest } from './types';

/** Lets content veto a close, by returning false, before the sheet's `onBeforeClose` is asked. */
export function useBeforeClose(guard: (request: CloseRequest) => boolean) {
  const { guards } = storeOf(useSheet()).veto;

  useLayoutEffect(() => {
    guards.add(guard);
    return () => {
      guards.delete(guard);
    };
  }, [guards, guard]);
}
