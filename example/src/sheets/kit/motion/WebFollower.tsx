/// <reference lib="dom" />
import { useLayoutEffect, useRef } from 'react';
import { View } from 'react-native';

import type { ViewRef } from '../state/SheetStore';
import type { FollowerProps } from './driver';
import { useControls, useLayout } from './frame';
import { trackAt } from './track';

/** Writes to the element itself, because `Animated.View` re-renders for each frame on the web. */
export function WebFollower({ slide, fade, ...props }: FollowerProps) {
  const { value } = useControls().driver;
  const { isVertical } = useLayout();
  const ref = useRef<ViewRef>(null);

  useLayoutEffect(() => {
    const { style } = ref.current as unknown as HTMLElement;

    function paint(visible: number) {
      if (slide) {
        style.transform = `translate${isVertical ? 'Y' : 'X'}(${trackAt(slide, visible)}px)`;
      }
      if (fade) {
        style.opacity = String(trackAt(fade, visible));
      }
    }

    paint(value.visible.get());
    return value.watch(paint);
  }, [value, slide, fade, isVertical]);

  return <View ref={ref} {...props} />;
}
