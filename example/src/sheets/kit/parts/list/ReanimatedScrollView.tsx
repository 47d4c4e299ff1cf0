import { forwardRef, useImperativeHandle, useMemo } from 'react';
import { Platform } from 'react-native';
import { GestureDetector } from 'react-native-gesture-handler';
import Animated, { scrollTo, useAnimatedRef } from 'react-native-reanimated';

import { useLayout, useViews, type ScrollViewRef } from '../../motion/frame';
import { DragArea } from '../../motion/reanimated/DragArea';
import { useScrollGesture } from '../../motion/reanimated/gestures';
import { useScrollOffset } from '../../motion/reanimated/runtime';
import { styles, useScroller, type ScrollerProps } from './useScroller';

/** A `ScrollView` that shares its drags with the sheet. */
export const SheetScrollView = forwardRef<ScrollViewRef, ScrollerProps>(
  function Scroller(props, ref) {
    const { scrollRef } = useViews();
    const layout = useLayout();
    const animatedRef = useAnimatedRef<Animated.ScrollView>();
    // Jest lays nothing out and has no native view to follow, which Reanimated would warn of.
    const offset = useScrollOffset(layout.hasLayout ? animatedRef : null);
    const scroller = useMemo(() => {
      function scrollList(y: number) {
        'worklet';
        scrollTo(animatedRef, 0, y, false);
      }
      return { offset, scrollTo: scrollList };
    }, [animatedRef, offset]);

    useImperativeHandle(scrollRef, () => animatedRef.current as unknown as ScrollViewRef, [
      animatedRef,
    ]);
    const { drag, handsOff, scrollProps, content, endRoom } = useScroller(props, ref, scroller);
    const scroll = useScrollGesture(handsOff);

    const list = (
      <Animated.ScrollView {...scrollProps} ref={animatedRef}>
        {content}
        {endRoom}
      </Animated.ScrollView>
    );
    return Platform.OS === 'web' ? (
      <DragArea drag={drag} style={styles.area}>
        {list}
      </DragArea>
    ) : (
      <DragArea drag={drag} scroll={scroll} style={styles.area}>
        <GestureDetector gesture={scroll}>{list}</GestureDetector>
      </DragArea>
    );
  },
);

/** For a list's `renderScrollComponent`. */
export function renderSheetScroll(props: ScrollerProps) {
  return <SheetScrollView {...props} />;
}
