import { useLayoutEffect, useState } from 'react';
import { Pressable, StyleSheet } from 'react-native';
import Animated, {
  interpolate,
  useAnimatedReaction,
  useAnimatedStyle,
} from 'react-native-reanimated';

import { scheduleOnRN } from '../kit/motion/reanimated/runtime';
import { useOwner } from './context';
import type { BottomSheetDefaultBackdropProps } from './types';

const AnimatedPressable = Animated.createAnimatedComponent(Pressable);

export function BottomSheetBackdrop({
  animatedIndex,
  opacity = 0.5,
  appearsOnIndex = 1,
  disappearsOnIndex = 0,
  enableTouchThrough = false,
  pressBehavior = 'close',
  onPress,
  style,
  children,
  ...props
}: BottomSheetDefaultBackdropProps) {
  const { controller } = useOwner();
  const { accessible = true, accessibilityRole = 'button', accessibilityHint } = props;
  const [isShown, setIsShown] = useState(false);
  const blocksFrom = enableTouchThrough ? Infinity : Math.floor(disappearsOnIndex) + 1;
  const takesTouches = isShown && !enableTouchThrough;
  const isButton = takesTouches && pressBehavior !== 'none';
  const show = (shown: number) => setIsShown(shown > 0);

  useLayoutEffect(() => controller.measure('blocksFrom', blocksFrom), [controller, blocksFrom]);
  useAnimatedReaction(
    () => animatedIndex.get() > disappearsOnIndex,
    (now, before) => {
      if (now !== before) scheduleOnRN(show, Number(now));
    },
  );
  const fade = useAnimatedStyle(() => {
    const indexes = [disappearsOnIndex, appearsOnIndex];
    return { opacity: interpolate(animatedIndex.get(), indexes, [0, opacity], 'clamp') };
  });

  function press() {
    const { close, snapToIndex } = controller.methods;
    onPress?.();
    if (pressBehavior === 'close') close();
    else if (pressBehavior === 'collapse') snapToIndex(Math.max(disappearsOnIndex, 0));
    else if (typeof pressBehavior === 'number') snapToIndex(pressBehavior);
  }

  return (
    <AnimatedPressable
      testID="bottom-sheet-backdrop"
      accessible={accessible && isButton}
      accessibilityRole={isButton ? accessibilityRole : undefined}
      accessibilityLabel={isButton ? (props.accessibilityLabel ?? 'Close') : undefined}
      accessibilityHint={accessibilityHint}
      tabIndex={isButton ? 0 : -1}
      onPress={isButton ? press : undefined}
      style={[StyleSheet.absoluteFill, styles.dim, style, fade, !takesTouches && styles.passive]}
    >
      {children}
    </AnimatedPressable>
  );
}

const styles = StyleSheet.create({
  dim: { backgroundColor: 'black', cursor: 'auto' },
  passive: { pointerEvents: 'none' },
});
