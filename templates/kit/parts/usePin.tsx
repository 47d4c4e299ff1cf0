import { useLayoutEffect, useRef, useState } from 'react';
import { View, type LayoutChangeEvent, type ViewStyle } from 'react-native';

import { useLayout } from '../motion/frame';
import { physical } from '../motion/useMeasures';
import type { ViewRef } from '../state/options';

/**
 * The style that moves a footer's bottom edge up to the sheet's top, from where it slides down.
 * Content that changes would push the footer a frame before `extent` follows. So once measured, the
 * footer is positioned absolutely, and an empty `slot` keeps its place.
 */
export function usePin(isSliding: boolean) {
  const { extent, reserved, length, width: frameWidth, fitsContent, isMeasured } = useLayout();
  const slotRef = useRef<ViewRef>(null);
  const [height, setHeight] = useState(0);
  const [place, setPlace] = useState<Record<'x' | 'width' | 'below', number>>();
  const isPinned = isSliding && fitsContent && isMeasured && height > 0;
  const end = extent - reserved;

  useLayoutEffect(() => {
    slotRef.current?.measure((x, y, width, own) => setPlace({ x, width, below: end - y - own }));
  }, [isPinned, end, length, frameWidth]);

  const onLayout = ({ nativeEvent }: LayoutChangeEvent) => setHeight(nativeEvent.layout.height);
  if (!isPinned) return { onLayout, pin: { top: -extent } };
  const top = -(reserved + (place?.below ?? 0) + height);
  const across = { [physical('left')]: place?.x ?? 0, width: place?.width ?? '100%' } as const;
  const pin: ViewStyle = { position: 'absolute', top, ...across };
  return { onLayout, pin, slot: <View ref={slotRef} collapsable={false} style={{ height }} /> };
}
