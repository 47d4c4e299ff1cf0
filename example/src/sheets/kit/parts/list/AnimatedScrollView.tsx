import { forwardRef, useMemo, useRef } from 'react';
import {
  Platform,
  ScrollView,
  type NativeScrollEvent,
  type NativeSyntheticEvent,
} from 'react-native';

import { DragArea } from '../../motion/animated';
import { useControls, useViews, type ScrollViewRef } from '../../motion/frame';
import { styles, useScroller, type ScrollerProps } from './useScroller';

type ScrollEvent = NativeSyntheticEvent<NativeScrollEvent>;

/** A `ScrollView` that shares its drags with the sheet. */
export const SheetScrollView = forwardRef<ScrollViewRef, ScrollerProps>(
  function Scroller(props, ref) {
    const { driver } = useControls();
    const { scrollRef } = useViews();
    const scroller = useMemo(
      () => ({
        offset: driver.value.cell(0),
        scrollTo: (y: number) => scrollRef.current?.scrollTo({ y, animated: false }),
      }),
      [driver, scrollRef],
    );
    const { drag, handsOff, scrollProps, content, endRoom } = useScroller(props, ref, scroller);
    const beganAtTop = useRef(false);

    function onScroll(event: ScrollEvent) {
      scroller.offset.set(event.nativeEvent.contentOffset.y);
      props.onScroll?.(event);
    }

    function onScrollBeginDrag(event: ScrollEvent) {
      beganAtTop.current = scroller.offset.get() <= 0;
      props.onScrollBeginDrag?.(event);
    }

    // Android's scroller can take a fast swipe before JavaScript does, even with nowhere
    // to scroll. It reports the finger's speed in dp/ms, so the swipe still counts.
    function onScrollEndDrag(event: ScrollEvent) {
      const { contentOffset, velocity } = event.nativeEvent;
      if (Platform.OS === 'android' && handsOff && beganAtTop.current && contentOffset.y <= 0) {
        driver.pull(0);
        driver.drop(-1000 * Math.max(0, velocity?.y ?? 0));
      }
      props.onScrollEndDrag?.(event);
    }

    return (
      <DragArea drag={drag} style={styles.area}>
        <ScrollView
          {...scrollProps}
          ref={scrollRef}
          onScroll={onScroll}
          onScrollBeginDrag={onScrollBeginDrag}
          onScrollEndDrag={onScrollEndDrag}
        >
          {content}
          {endRoom}
        </ScrollView>
      </DragArea>
    );
  },
);

/** For a list's `renderScrollComponent`. */
export function renderSheetScroll(props: ScrollerProps) {
  return <SheetScrollView {...props} />;
}
