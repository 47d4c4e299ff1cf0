import type * as pointer from './pointer';

/** Only a browser keeps drags for itself, and a phone's bundle needs none of that code. */
export const isForPage: typeof pointer.isForPage = () => false;
