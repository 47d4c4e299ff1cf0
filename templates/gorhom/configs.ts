import { useMemo } from 'react';
import { Easing, type WithSpringConfig, type WithTimingConfig } from 'react-native-reanimated';

export function useBottomSheetSpringConfigs(configs: Omit<WithSpringConfig, 'velocity'>) {
  return configs as WithSpringConfig;
}

export function useBottomSheetTimingConfigs({ duration, easing, reduceMotion }: WithTimingConfig) {
  return useMemo(
    (): WithTimingConfig => ({
      duration: duration || 250,
      easing: easing ?? Easing.out(Easing.exp),
      ...(reduceMotion && { reduceMotion }),
    }),
    [duration, easing, reduceMotion],
  );
}
