import { createContext, useContext, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { AccessibilityInfo, Dimensions, I18nManager } from 'react-native';

import { useInsets } from '../insets';
import { storeOf } from '../state/handle';
import { createSignal, useSignal } from '../state/signal';
import { createDriver } from './driver';
import { layOut, nearest, OPPOSITE } from './geometry';

/** A context for the parts of a sheet, and the hook that reads it. */
export function createPartContext() {
  const Context = createContext(null);
  function usePart() {
    const value = useContext(Context);
    if (!value) throw new Error('The parts of a sheet must be rendered inside <Sheet>.');
    return value;
  }
  return [Context.Provider, usePart, Context];
}

export const [LayoutProvider, useLayout] = createPartContext();
export const [ViewsProvider, useViews] = createPartContext();
export const [ControlsProvider, useControls, ControlsContext] = createPartContext();

/** The insets of the place where a frame is drawn, which may not be its screen, and its size. */
export const InsetsContext = createContext(null);
/** The view of the nearest `SheetProvider`. */
export const ProviderRef = createContext(null);

/** Native swaps `left` and `right` in styles for right-to-left, but not in transforms or insets. */
function physical(side) {
  const { isRTL, doLeftAndRightSwapInRTL = true } = I18nManager.getConstants();
  const swaps = isRTL && doLeftAndRightSwapInRTL && (side === 'left' || side === 'right');
  return swaps ? OPPOSITE[side] : side;
}

function createMeasures({ bottomInset = 0 }, size) {
  // Else the window is a guess, which lets a sheet of fixed size start moving a frame sooner.
  const { width, height } = size ?? Dimensions.get('window');
  const first = { width, height: height - bottomInset, hasLayout: !!size };
  const measures = createSignal({ ...first, keyboard: 0, shrunk: 0, gap: 0 });
  const measure = (changes) => measures.set({ ...measures.get(), ...changes });
  return { measures, measure };
}

/** The sheet's sizes in dp, and `measure`, through which its parts report theirs. */
export function useMeasures(settings, state) {
  const screenInsets = useInsets();
  const place = useContext(InsetsContext);
  const [{ measures, measure }] = useState(() => createMeasures(settings, place?.size));
  const shape = { ...settings, position: physical(settings.position) };
  // Compared as text, so that a measure that changes no size renders nothing.
  const text = useSignal(measures, (all) =>
    JSON.stringify(layOut(shape, state, all, place ?? screenInsets)),
  );
  const layout = useMemo(() => ({ ...JSON.parse(text), measure }), [text, measure]);

  const heading = layout.resting - layout.lift;
  useLayoutEffect(() => {
    const { isInView, passed = [] } = measures.get();
    if (isInView && !passed.includes(heading)) measure({ passed: [...passed, heading] });
  }, [measures, measure, heading]);
  return layout;
}

function connect(sheet, engine) {
  const store = storeOf(sheet);
  let goal;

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

  function pursue(next) {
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
    let unwatch;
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
export function useGoal(sheet, engine, goal) {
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
