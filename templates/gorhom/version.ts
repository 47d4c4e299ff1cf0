// Where the two majors of @gorhom/bottom-sheet differ. This app was on 5.
import type { ReactNode } from 'react';

export type Children = ReactNode;

export const VERSION = {
  enableDynamicSizing: true,
  /** Whether `replace` dismisses the modal below. If not, it is another name for `switch`. */
  replaceDismisses: true,
  /** Whether a snap point as tall as the content stands in for the dynamic one. */
  mergesDynamicPoint: true,
  /** Whether `present` takes a modal that is open back to its `index`. */
  presentsAgain: true,
  /** Whether `onChange` and `onAnimate` get positions after the indexes. */
  reportsPositions: true,
  /** Whether `BottomSheetView` is out of the flow, and so keeps its own height. */
  floatsView: true,
} as const;
