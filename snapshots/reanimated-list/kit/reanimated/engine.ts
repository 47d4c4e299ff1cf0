import {
  cancelAnimation,
  Easing,
  makeMutable,
  withDelay,
  withSpring,
  withTiming,
  type SharedValue,
} from 'react-native-reanimated';

import type { Animation, Engine, Motor } from '../engine';
import { easingFrom } from '../geometry';
import { DragArea } from './DragArea';
import { Follower } from './Follower';
import { scheduleOnRN, scheduleOnUI, SPRING_REST } from './runtime';

export interface ReanimatedMotor extends Motor {
  visible: SharedValue<number>;
  /** The depth of the drag area that has the current touch: the innermost wins. */
  owner: SharedValue<number>;
}

/** Reanimated numbers its own listeners upwards from 0. */
const LISTENER_ID = -1;

function createMotor(progress: SharedValue<number>): ReanimatedMotor {
  const visible = makeMutable(0);

  function animate({ to, velocity, motion, delay, clamped }: Animation, done: () => void) {
    'worklet';
    const onEnd = (finished?: boolean) => finished && done();
    const animation =
      motion.type === 'timing'
        ? withTiming(
            to,
            {
              duration: motion.duration,
              easing: Easing.bezier(
                ...easingFrom(motion.easing, motion.duration, to - visible.get(), velocity),
              ),
            },
            onEnd,
          )
        : withSpring(
            to,
            { ...motion, ...SPRING_REST, velocity, overshootClamping: clamped },
            onEnd,
          );
    visible.set(delay > 0 ? withDelay(delay, animation) : animation);
  }

  function stop() {
    'worklet';
    cancelAnimation(visible);
  }

  function setProgress(next: number) {
    'worklet';
    progress.set(next);
  }

  function onJS(callback: (value: number) => void, value: number) {
    'worklet';
    scheduleOnRN(callback, value);
  }

  function watch(listener: (value: number) => void) {
    scheduleOnUI(() => {
      'worklet';
      visible.addListener(LISTENER_ID, listener);
    });
    return () =>
      scheduleOnUI(() => {
        'worklet';
        visible.removeListener(LISTENER_ID);
      });
  }

  return {
    visible,
    owner: makeMutable(-1),
    cell: makeMutable,
    animate,
    stop,
    watch,
    setProgress,
    onJS,
    onUI: scheduleOnUI,
  };
}

export const reanimated: Engine<SharedValue<number>> = {
  createProgress: () => makeMutable(0),
  createMotor,
  DragArea,
  Follower,
};
