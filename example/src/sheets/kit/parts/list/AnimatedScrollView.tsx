import { forwardRef, useMemo, useRef, useState } from 'react';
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

const isAndroid = Platform.OS === 'android';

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
    // Android's scroller takes a pull even at its top, and cancels JavaScript's touches.
    // So it is off while it rests there, and the drag does the scrolling.
    const [restsAtTop, setRestsAtTop] = useState(isAndroid);
    const isHeld = useRef(false);
    const { drag, scrollProps, content, endRoom } = useScroller(props, ref, scroller, restsAtTop);

    // Turned off in the middle of its own drag, it would never end that drag.
    function setHeld(held: boolean) {
      isHeld.current = held;
      if (!held) setRestsAtTop(isAndroid && scroller.offset.get() < 1);
    }

    function onScroll(event: ScrollEvent) {
      scroller.offset.set(event.nativeEvent.contentOffset.y);
      setHeld(isHeld.current);
      props.onScroll?.(event);
    }

    function onScrollBeginDrag(event: ScrollEvent) {
      setHeld(true);
      props.onScrollBeginDrag?.(event);
    }

    function onScrollEndDrag(event: ScrollEvent) {
      setHeld(false);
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
