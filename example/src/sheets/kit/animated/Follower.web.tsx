/// <reference lib="dom" />
import { useLayoutEffect, useRef } from 'react';
import { View } from 'react-native';

import { trackAt, type FollowerProps } from '../engine';
import { useFrame } from '../FrameContext';
import type { ViewRef } from '../types';

/** Writes to the element itself, because `Animated.View` re-renders for each frame on the web. */
export function Follower({ tracks, ...props }: FollowerProps) {
  const { motor } = useFrame().driver;
  const ref = useRef<ViewRef>(null);

  useLayoutEffect(() => {
    const { style } = ref.current as unknown as HTMLElement;
    const { translateX, translateY, opacity } = tracks;
    const slide = translateX ?? translateY;

    function paint(visible: number) {
      if (slide) {
        style.transform = `translate${translateX ? 'X' : 'Y'}(${trackAt(slide, visible)}px)`;
      }
      if (opacity) {
        style.opacity = String(trackAt(opacity, visible));
      }
    }

    paint(motor.visible.get());
    return motor.watch(paint);
  }, [motor, tracks]);

  return <View ref={ref} {...props} />;
}
