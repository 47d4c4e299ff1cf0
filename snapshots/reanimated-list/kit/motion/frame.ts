import { createContext, useContext, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import type { ComponentRef, ReactNode, RefObject } from 'react';
import { AccessibilityInfo, Dimensions, I18nManager, type ScrollView } from 'react-native';

import { useInsets } from '../insets';
import { storeOf, type SheetHandle } from '../state/handle';
import type { SheetOptions, SheetState, SheetStore, ViewRef } from '../state/SheetStore';
import { createSignal, useSignal } from '../state/signal';
import { createDriver, type Drag, type Driver, type DriverConfig, type Engine } from './driver';
import { layOut, nearest, OPPOSITE, type Insets, type Measures, type Shape } from './geometry';

export type ScrollViewRef = ComponentRef<typeof ScrollView>;
type Views = Record<'frameRef' | 'nameRef', { current: ViewRef | null }>;
export type Dialog = Views & Pick<Driver, 'dragged'> & { isModal: boolean; isInView: boolean };
type ScrollRef = { current: ScrollViewRef | null };
/** `scrollRef` is the body's, and `scrollers` has it and that of each list. */
type AllViews = Views & { scrollRef: ScrollRef; scrollers: Set<ScrollRef> };
type Layout = ReturnType<typeof useMeasures>;
/** `contentDrag` is null unless the sheet drags from anywhere. */
type Controls = { store: SheetStore; driver: Driver; contentDrag: Drag | null };

export interface PresentationProps {
  store: SheetStore;
  label: string;
  contexts: SheetOptions['contexts'];
  /** Null while the sheet is closed. */
  children: ReactNode;
}

/** A context for the parts of a sheet, and the hook that reads it. */
export function createPartContext<T>() {
  const Context = createContext<T | null>(null);
  function usePart(): T {
    const value = useContext(Context);
    if (!value) throw new Error('The parts of a sheet must be rendered inside <Sheet>.');
    return value;
  }
  return [Context.Provider, usePart, Context] as const;
}

export const [LayoutProvider, useLayout] = createPartContext<Layout>();
export const [ViewsProvider, useViews] = createPartContext<AllViews>();
export const [ControlsProvider, useControls, ControlsContext] = createPartContext<Controls>();

export type Size = Pick<Measures, 'width' | 'height'>;
/** The insets of the place where a frame is drawn, which may not be its screen, and its size. */
export const InsetsContext = createContext<(Insets & { size?: Size | undefined }) | null>(null);
/** The view of the nearest `SheetProvider`. */
export const ProviderRef = createContext<RefObject<ViewRef | null> | null>(null);

/** Native swaps `left` and `right` in styles for right-to-left, but not in transforms or insets. */
function physical(side: Shape['position']) {
  const { isRTL, doLeftAndRightSwapInRTL = true } = I18nManager.getConstants();
  const swaps = isRTL && doLeftAndRightSwapInRTL && (side === 'left' || side === 'right');
  return swaps ? OPPOSITE[side] : side;
}

function createMeasures({ bottomInset = 0 }: Shape, size: Size | undefined) {
  // Else the window is a guess, which lets a sheet of fixed size start moving a frame sooner.
  const { width, height } = size ?? Dimensions.get('window');
  const first = { width, height: height - bottomInset, hasLayout: !!size };
  const measures = createSignal<Measures>({ ...first, keyboard: 0, shrunk: 0, gap: 0 });
  const measure = (changes: Partial<Measures>) => measures.set({ ...measures.get(), ...changes });
  return { measures, measure };
}

/** The sheet's sizes in dp, and `measure`, through which its parts report theirs. */
export function useMeasures(settings: Shape, state: SheetState) {
  const screenInsets = useInsets();
  const place = useContext(InsetsContext);
  const [{ measures, measure }] = useState(() => createMeasures(settings, place?.size));
  const shape = { ...settings, position: physical(settings.position) };
  // Compared as text, so that a measure that changes no size renders nothing.
  const text = useSignal(measures, (all) =>
    JSON.stringify(layOut(shape, state, all, place ?? screenInsets)),
  );
  const layout = useMemo(
    () => ({ ...(JSON.parse(text) as ReturnType<typeof layOut>), measure }),
    [text, measure],
  );

  const heading = layout.resting - layout.lift;
  useLayoutEffect(() => {
    const { isInView, passed = [] } = measures.get();
    if (isInView && !passed.includes(heading)) measure({ passed: [...passed, heading] });
  }, [measures, measure, heading]);
  return layout;
}

/** Where the sheet should be. `target` is undefined while the content has not been measured. */
type Goal = Layout & { state: SheetState; target: number | undefined; config: DriverConfig };

function connect(sheet: SheetHandle, engine: Engine) {
  const store = storeOf(sheet);
  let goal: Goal | undefined;

  const driver = createDriver(engine.createValue(store.progress), {
    onRelease(target) {
      if (!goal || !store.isOpen) return;
      if (target === 0) {
        store.dismiss('swipe');
        // If the dismissal was refused, this sends the sheet back.
        store.update({});
        return;
      }
      const { all, points, free } = goal.config;
      const index = all.indexOf(nearest(points, target));
      if (free || index !== store.state.get().index) {
        store.update({ index, freeAt: free ? target / Math.max(...all) : undefined });
      }
      if (index !== goal.index) store.options?.onSnap?.();
    },
    onRest(target) {
      const state = store.state.get();
      const passed = goal && target > 0 ? [target - goal.lift, goal.resting - goal.lift] : [];
      goal?.measure({ isInView: target > 0, passed });
      if (target === 0 && state.isShown && !state.isOpen) {
        store.finish();
      } else if (target > 0 && target === goal?.target && state === goal.state) {
        store.settle(goal.index);
      }
    },
    onProgress: (progress) => store.cover?.setValue(progress),
  });

  function pursue(next: Goal) {
    goal = next;
    driver.config.set(next.config);
    if (store.pulled > 0) {
      driver.pull(store.pulled);
      store.pulled = 0;
    }
    if (next.target === 0) driver.letGo();
    if (next.target !== undefined) driver.moveTo(next.target);
  }

  function start() {
    const { setReducedMotion } = driver;
    let unwatch: (() => void) | undefined;
    function follow() {
      if (store.isFollowed.get() || !engine.isCostlyToWatch) unwatch ??= driver.watch();
    }

    follow();
    const unsubscribe = store.isFollowed.subscribe(follow);
    const motion = AccessibilityInfo.addEventListener('reduceMotionChanged', setReducedMotion);
    Promise.resolve(AccessibilityInfo.isReduceMotionEnabled()).then(setReducedMotion);
    const disconnect = store.connect(driver);

    return () => {
      unsubscribe();
      unwatch?.();
      driver.halt();
      motion?.remove();
      disconnect();
    };
  }

  return { driver, pursue, start };
}

/** Keeps the sheet moving towards `goal`, and tells the store what drags and animations did. */
export function useGoal(sheet: SheetHandle, engine: Engine, goal: Goal) {
  const { driver, pursue, start } = useMemo(() => connect(sheet, engine), [sheet, engine]);
  const { isShown } = goal.state;
  const isWaiting = goal.target === undefined;

  useLayoutEffect(() => (isShown ? start() : undefined), [start, isShown]);
  useLayoutEffect(() => (isShown ? pursue(goal) : undefined), [pursue, isShown, goal]);
  useEffect(() => {
    const message = "A sheet is waiting for its content's layout. Is its parent hidden or empty?";
    const timer = __DEV__ && isWaiting ? setTimeout(() => console.warn(message), 5000) : undefined;
    return () => clearTimeout(timer);
  }, [isWaiting]);

  return driver;
}
