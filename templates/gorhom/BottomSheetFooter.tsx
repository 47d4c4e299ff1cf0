import { StyleSheet } from 'react-native';
import Animated, { useAnimatedStyle } from 'react-native-reanimated';

import { measuring, useMeasure, useOwner } from './context';
import type { BottomSheetDefaultFooterProps } from './types';

/** Stays at the bottom of the container, over the content, and above the keyboard. */
export function BottomSheetFooter(props: BottomSheetDefaultFooterProps) {
  const { animatedFooterPosition, bottomInset = 0, style, children } = props;
  const { controller } = useOwner();
  const inset = useMeasure('lift') > 0 ? 0 : bottomInset;
  const place = useAnimatedStyle(() => ({
    transform: [{ translateY: Math.max(0, animatedFooterPosition.get() - inset) }],
  }));

  return children === null ? null : (
    <Animated.View onLayout={measuring(controller, 'footer')} style={[styles.footer, style, place]}>
      {children}
    </Animated.View>
  );
}

const styles = StyleSheet.create({
  footer: {
    position: 'absolute',
    top: 0,
    left: 0,
    right: 0,
    zIndex: 9999,
    pointerEvents: 'box-none',
  },
});
