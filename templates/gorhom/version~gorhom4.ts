// Where the two majors of @gorhom/bottom-sheet differ. This app was on 4.
import type { ReactElement, ReactNode } from 'react';

export type Children = ReactNode | (() => ReactElement);

export const VERSION = {
  enableDynamicSizing: false,
  /** Whether `replace` dismisses the modal below. If not, it is another name for `switch`. */
  replaceDismisses: false,
  /** Whether a snap point as tall as the content stands in for the dynamic one. */
  mergesDynamicPoint: false,
  /** Whether `present` takes a modal that is open back to its `index`. */
  presentsAgain: false,
  /** Whether `onChange` and `onAnimate` get positions after the indexes. */
  reportsPositions: false,
  /** Whether `BottomSheetView` is out of the flow, and so keeps its own height. */
  floatsView: false,
} as const;
