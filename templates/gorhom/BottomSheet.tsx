import { forwardRef, useImperativeHandle, useState } from 'react';

import { Controller } from './Controller';
import { SheetView } from './SheetView';
import type { BottomSheetMethods, BottomSheetProps } from './types';

export type BottomSheet = BottomSheetMethods;

/** A sheet within its parent view. It opens as it mounts, unless `index` is -1. */
export const BottomSheet = forwardRef<BottomSheet, BottomSheetProps>(function Inline(props, ref) {
  const [controller] = useState(() => new Controller(props.index, props.animateOnMount));
  useImperativeHandle(ref, () => controller.methods, [controller]);
  return <SheetView {...props} controller={controller} isModal={false} />;
});
