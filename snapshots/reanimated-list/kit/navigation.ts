import type { Context } from 'react';

import type { SheetStore } from './SheetStore';

// This app has no navigation library. Add one and regenerate, and its contexts are carried too.
export const navigationContexts: readonly Pick<Context<unknown>, '$$typeof'>[] = [];

export const useBlur: (store: SheetStore) => void = () => {};
