import Animated, { useAnimatedStyle } from 'react-native-reanimated';

import { trackAt, type FollowerProps } from '../engine';
import { useFrame } from '../FrameContext';
import type { ReanimatedMotor } from './engine';

export function Follower({ tracks, style, ...props }: FollowerProps) {
  const { visible } = useFrame().driver.motor as ReanimatedMotor;
  const { translateX, translateY, opacity } = tracks;

  const following = useAnimatedStyle(() => {
    const at = visible.get();
    return {
      ...(opacity && { opacity: trackAt(opacity, at) }),
      ...(translateX && { transform: [{ translateX: trackAt(translateX, at) }] }),
      ...(translateY && { transform: [{ translateY: trackAt(translateY, at) }] }),
    };
  });

  return <Animated.View {...props} style={[style, following]} />;
}
