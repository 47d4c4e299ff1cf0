import { forwardRef, useImperativeHandle, useState } from 'react';

import { Controller } from './Controller';
import { SheetView } from './SheetView';
import type { BottomSheetMethods, BottomSheetProps } from './types';

/** A sheet within its parent view. It opens as it mounts, unless `index` is -1. */
const InlineSheet = forwardRef<BottomSheet, BottomSheetProps>(function Inline(props, ref) {
  const [controller] = useState(() => new Controller(props.index, props.animateOnMount));
  useImperativeHandle(ref, () => controller.methods, [controller]);
  return <SheetView {...props} controller={controller} isModal={false} />;
});

export { InlineSheet as BottomSheet };
/** The type of its ref goes by the same name. */
export type BottomSheet = BottomSheetMethods;
