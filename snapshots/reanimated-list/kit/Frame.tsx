import { useRef } from 'react';
import { StyleSheet, View } from 'react-native';

import { FrameContext, type ScrollViewRef } from './FrameContext';
import { SheetContext, storeOf } from './handle';
import type { Options } from './Sheet';
import { useSignal } from './signal';
import { isAway, isCovered, stack, topSheet } from './stack';
import type { SheetHandle, ViewRef } from './types';
import { useDialog } from './useDialog';
import { useDriver } from './useDriver';
import { useLayout } from './useLayout';

/** The area that an open sheet moves in. It gives the parts inside their state and measures. */
export function Frame({ sheet, options }: { sheet: SheetHandle; options: Options }) {
  const { engine, drag, motion, overdrag, backdropFrom, dismissible = true } = options;
  const store = storeOf(sheet);
  const frameRef = useRef<ViewRef>(null);
  const contentRef = useRef<ViewRef>(null);
  const scrollRef = useRef<ScrollViewRef>(null);

  const state = useSignal(store.state, (current) => current);
  const isOut = useSignal(stack, (entries) => isAway(entries, store)) || !state.isOpen;
  const isActive = !useSignal(stack, (entries) => isCovered(entries, store)) && !isOut;
  const isTop = useSignal(stack, (entries) => topSheet(entries) === store);
  const scales = useSignal(stack, (entries) => entries.some((e) => e.store === store && !!e.cover));

  const { layout, measure, onLayout } = useLayout(options);
  const { points, largest, isMeasured } = layout;
  const index = Math.min(state.index, points.length - 1);
  const resting = state.freeAt ? state.freeAt * largest : (points[index] ?? largest);
  const isModal = backdropFrom !== 'never' && index >= backdropFrom;

  const driver = useDriver(sheet, engine, {
    state,
    index,
    target: isOut ? 0 : isMeasured ? resting : undefined,
    config: {
      points,
      dismissible,
      overdrag,
      motion,
      free: drag === 'free',
      reportsProgress: scales,
    },
  });
  const contentDrag = drag === 'anywhere' || drag === 'free' ? driver.drag : null;
  const frame = {
    store,
    options,
    driver,
    contentDrag,
    layout,
    measure,
    index,
    resting,
    isModal,
    isOpen: state.isOpen,
    isActive,
    isTop,
    frameRef,
    contentRef,
    scrollRef,
  };
  useDialog(frame);

  return (
    <View
      ref={frameRef}
      testID={`${options.name}-sheet-frame`}
      collapsable={false}
      onLayout={onLayout}
      aria-hidden={!isActive}
      style={[styles.frame, isOut && styles.out, !state.isShown && styles.hidden]}
    >
      <SheetContext.Provider value={sheet}>
        <FrameContext.Provider value={frame}>{options.children}</FrameContext.Provider>
      </SheetContext.Provider>
    </View>
  );
}

const styles = StyleSheet.create({
  frame: { flex: 1, overflow: 'hidden', pointerEvents: 'box-none' },
  out: { pointerEvents: 'none' },
  hidden: { display: 'none' },
});
