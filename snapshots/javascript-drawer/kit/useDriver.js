import { useEffect, useLayoutEffect, useMemo } from 'react';
import { AccessibilityInfo } from 'react-native';

import { createDriver } from './driver';
import { nearest } from './geometry';
import { storeOf } from './handle';
import { stack } from './stack';

function connect(sheet, engine) {
  const store = storeOf(sheet);
  let goal;

  const driver = createDriver(engine.createMotor(sheet.progress), {
    onRelease(target) {
      if (!goal || !store.isOpen) {
        return;
      }
      if (target === 0) {
        store.dismiss('swipe');
        // If the dismissal was refused, this sends the sheet back.
        store.update({});
        return;
      }
      const { points, free } = goal.config;
      const index = points.indexOf(nearest(points, target));
      if (free || index !== store.state.get().index) {
        store.update({ index, freeAt: free ? target / Math.max(...points) : undefined });
      }
      if (index !== goal.index) {
        store.options?.onSnap?.();
      }
    },
    onRest(target) {
      const state = store.state.get();
      if (target === 0 && state.isShown && !state.isOpen) {
        store.finish();
      } else if (target > 0 && target === goal?.target && state === goal.state) {
        store.settle(goal.index);
      }
    },
    onProgress: (progress) =>
      stack
        .get()
        .find((e) => e.store === store)
        ?.cover?.setValue(progress),
  });

  function pursue(next) {
    goal = next;
    driver.config.set(next.config);
    if (store.pulled > 0) {
      driver.pull(store.pulled);
      store.pulled = 0;
    }
    if (next.target === 0) {
      driver.letGo();
    }
    if (next.target !== undefined) {
      driver.moveTo(next.target);
    }
  }

  function start() {
    const stop = driver.start();
    const motion = AccessibilityInfo.addEventListener(
      'reduceMotionChanged',
      driver.setReducedMotion,
    );
    Promise.resolve(AccessibilityInfo.isReduceMotionEnabled()).then(
      (isOn) => isOn && driver.setReducedMotion(true),
    );
    store.driver = driver;

    return () => {
      stop();
      motion?.remove();
      store.driver = undefined;
      if (store.state.get().isShown && !store.isOpen) {
        store.finish();
      }
    };
  }

  return { driver, pursue, start };
}

/** Keeps the sheet moving towards `goal`, and tells the store what drags and animations did. */
export function useDriver(sheet, engine, goal) {
  const { driver, pursue, start } = useMemo(() => connect(sheet, engine), [sheet, engine]);
  const { isShown } = goal.state;
  const isWaiting = goal.target === undefined;

  useLayoutEffect(() => (isShown ? start() : undefined), [start, isShown]);
  useLayoutEffect(() => (isShown ? pursue(goal) : undefined), [pursue, isShown, goal]);
  useEffect(() => {
    if (__DEV__ && isWaiting) {
      const message = "A sheet is waiting for its content's layout. Is its parent hidden or empty?";
      const timer = setTimeout(() => console.warn(message), 5000);
      return () => clearTimeout(timer);
    }
  }, [isWaiting]);

  return driver;
}
