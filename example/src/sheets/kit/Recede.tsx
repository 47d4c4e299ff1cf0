import { Animated, StyleSheet, type ViewProps } from 'react-native';

import { useSignal } from './signal';
import { coverAbove, stack } from './stack';

const SCALE = 0.92;
const RADIUS = 24;

/** Shrinks as a sheet with `scaleBackground` opens over it. The app's `order` is 0. */
export function Recede({ order, style, ...props }: ViewProps & { order: number }) {
  const cover = useSignal(stack, (entries) => coverAbove(entries, order));
  const scale = cover?.interpolate({ inputRange: [0, 1], outputRange: [1, SCALE] });

  return (
    <Animated.View {...props} style={[style, scale && [styles.card, { transform: [{ scale }] }]]} />
  );
}

const styles = StyleSheet.create({
  card: { borderRadius: RADIUS, overflow: 'hidden' },
});
