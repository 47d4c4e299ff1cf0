import {
  cloneElement,
  useEffect,
  useImperativeHandle,
  useMemo,
  useState,
  type ForwardedRef,
} from 'react';
import {
  AccessibilityInfo,
  Platform,
  RefreshControl,
  StyleSheet,
  View,
  type RefreshControlProps,
  type ScrollViewProps,
} from 'react-native';

import { useControls, useLayout, useViews, type ScrollViewRef } from '../../motion/frame';
import { useSignal } from '../../state/signal';
import { useOptions } from '../Sheet';
import { createHandOff, type Scroller } from './handOff';

/** A `FlatList` hands its own props on to a custom scroller, and leaves the refresh control to it. */
export type ScrollerProps = ScrollViewProps &
  Partial<Pick<RefreshControlProps, 'refreshing' | 'onRefresh' | 'progressViewOffset'>>;

const isWeb = Platform.OS === 'web';

function useScreenReader() {
  const [isOn, setIsOn] = useState(false);
  useEffect(() => {
    if (isWeb) return undefined;
    const change = AccessibilityInfo.addEventListener('screenReaderChanged', setIsOn);
    Promise.resolve(AccessibilityInfo.isScreenReaderEnabled()).then((on) => on && setIsOn(true));
    return () => change?.remove();
  }, []);
  return isOn;
}

/** What a scroller in a sheet needs on either engine: its drag, and props for the `ScrollView`. */
export function useScroller(
  { refreshing, onRefresh, progressViewOffset, children, ...props }: ScrollerProps,
  ref: ForwardedRef<ScrollViewRef>,
  { offset, scrollTo }: Pick<Scroller, 'offset' | 'scrollTo'>,
  leavesTouchToDrag = false,
) {
  const { name, position } = useOptions();
  const { store, driver, contentDrag } = useControls();
  const { resting, ...layout } = useLayout();
  const { scrollRef } = useViews();
  const isOpen = useSignal(store.state, (state) => state.isOpen);
  const { isNative, handOff, resize } = useMemo(() => {
    const cells = { limit: driver.value.cell(0), isNative: driver.value.cell(false) };
    const sizes = { viewport: 0, content: 0 };
    return {
      ...cells,
      handOff: createHandOff(driver, { ...cells, offset, scrollTo }),
      resize(changes: Partial<typeof sizes>) {
        Object.assign(sizes, changes);
        cells.limit.set(Math.max(0, sizes.content - sizes.viewport));
      },
    };
  }, [driver, offset, scrollTo]);
  const [natural, setNatural] = useState<number>();
  const hasScreenReader = useScreenReader();

  const refreshControl =
    props.refreshControl ??
    (onRefresh ? (
      <RefreshControl
        refreshing={!!refreshing}
        onRefresh={onRefresh}
        progressViewOffset={progressViewOffset}
      />
    ) : undefined);
  const isLargest = resting >= layout.largest - 1;
  const refreshes = !!refreshControl && isLargest && !isWeb;
  const handsOff =
    !!contentDrag && position === 'bottom' && !refreshes && props.scrollEnabled !== false;
  // A browser that starts to scroll takes the touch for good, so there the drag always scrolls.
  const isFree = isLargest && !leavesTouchToDrag;
  const scrollsNatively = !handsOff || (!isWeb && (isFree || hasScreenReader));
  /** The part of the scroller that is below the screen at this snap point. */
  const hidden =
    position === 'bottom' && layout.isMeasured ? Math.max(0, layout.extent - resting) : 0;

  useImperativeHandle(ref, () => scrollRef.current as ScrollViewRef, [scrollRef]);
  useEffect(() => isNative.set(scrollsNatively), [isNative, scrollsNatively]);
  useEffect(() => handOff.stopFling, [handOff, isOpen]);

  const scrollProps: ScrollViewProps = {
    testID: `${name}-sheet-scroll`,
    keyboardShouldPersistTaps: 'handled',
    nestedScrollEnabled: true,
    tabIndex: isWeb ? 0 : undefined,
    ...props,
    // Android's control takes a pull even from a list that may not scroll.
    refreshControl:
      refreshControl && handsOff
        ? cloneElement(refreshControl, { enabled: false })
        : refreshControl,
    scrollEventThrottle: props.scrollEventThrottle ?? 16,
    // On the web it stays on for the wheel and the keyboard.
    scrollEnabled: props.scrollEnabled !== false && (scrollsNatively || isWeb),
    ...(handsOff && { bounces: false, overScrollMode: 'never' }),
    // The room at the end must not count as content, or the sheet would grow by it.
    style: [
      handsOff && styles.driven,
      layout.fitsContent && natural !== undefined && { height: natural },
      props.style,
    ],
    onLayout(event) {
      resize({ viewport: event.nativeEvent.layout.height });
      props.onLayout?.(event);
    },
    onContentSizeChange(width, height) {
      resize({ content: height });
      if (layout.fitsContent && height > 0) {
        setNatural(height - hidden);
      }
      props.onContentSizeChange?.(width, height);
    },
    // iOS reports each step of a scroll that the drag does as the end of a fling.
    ...(props.onMomentumScrollEnd && {
      onMomentumScrollEnd: (event) => handOff.isMoving() || props.onMomentumScrollEnd?.(event),
    }),
    ...(isWeb && { onWheel: handOff.stopFling }),
  };

  return {
    drag: handsOff
      ? handOff.drag
      : layout.isVertical && props.scrollEnabled !== false
        ? null
        : contentDrag,
    handsOff,
    scrollProps,
    content: children,
    endRoom: hidden > 0 && <View style={{ height: hidden }} />,
  };
}

export const styles = StyleSheet.create({
  area: { flexGrow: 1, flexShrink: 1 },
  driven: Platform.select<object>({ web: { touchAction: 'pan-x' }, default: {} }),
});
