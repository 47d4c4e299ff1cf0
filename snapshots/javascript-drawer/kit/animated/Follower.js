import { Animated } from 'react-native';

import { useFrame } from '../FrameContext';

export function Follower({ tracks, style, ...props }) {
  const { value } = useFrame().driver.motor;
  const { translateX, translateY, opacity } = tracks;

  function follow({ from: [start, end], to }) {
    // The native driver divides by the width of the range.
    const inputRange = [start, Math.max(end, start + 0.01)];
    return value.interpolate({ inputRange, outputRange: to, extrapolate: 'clamp' });
  }

  return (
    <Animated.View
      {...props}
      style={[
        style,
        opacity && { opacity: follow(opacity) },
        translateX && { transform: [{ translateX: follow(translateX) }] },
        translateY && { transform: [{ translateY: follow(translateY) }] },
      ]}
    />
  );
}
