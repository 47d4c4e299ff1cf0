import { useEffect, useState } from 'react';
import { Animated, Platform } from 'react-native';

const DURATION_MS = 250;

/** A value that eases to `target` whenever that or `cause` changes. */
export function useEased(target: number, initial = 0, cause?: unknown): Animated.Value {
  const [value] = useState(() => new Animated.Value(initial));

  useEffect(() => {
    const useNativeDriver = Platform.OS !== 'web';
    Animated.timing(value, { toValue: target, duration: DURATION_MS, useNativeDriver }).start();
    return () => value.stopAnimation();
  }, [value, target, cause]);

  return value;
}
