import Animated, { useAnimatedStyle } from 'react-native-reanimated';

import type { FollowerProps } from '../driver';
import { useControls, useLayout } from '../frame';
import { trackAt } from '../track';

export function Follower({ slide, fade, style, ...props }: FollowerProps) {
  const { visible } = useControls().driver.value;
  const { isVertical } = useLayout();

  const following = useAnimatedStyle(() => {
    const at = visible.get();
    const shift = slide ? trackAt(slide, at) : 0;
    return {
      ...(fade && { opacity: trackAt(fade, at) }),
      ...(slide && { transform: [isVertical ? { translateY: shift } : { translateX: shift }] }),
    };
  });

  return <Animated.View {...props} style={[style, following]} />;
}
