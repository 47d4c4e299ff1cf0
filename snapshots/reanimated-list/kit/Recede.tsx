import { Animated, StyleSheet, type ViewProps } from 'react-native';

const SCALE = 0.92;
const RADIUS = 24;

/** Shrinks as `cover`, the progress of a sheet with `scaleBackground`, goes from 0 to 1. */
export function Recede({ cover, style, ...props }: ViewProps & { cover?: Animated.Value }) {
  const scale = cover?.interpolate({ inputRange: [0, 1], outputRange: [1, SCALE] });

  return (
    <Animated.View {...props} style={[style, scale && [styles.card, { transform: [{ scale }] }]]} />
  );
}

const styles = StyleSheet.create({
  card: { borderRadius: RADIUS, overflow: 'hidden' },
});
