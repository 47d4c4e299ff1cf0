import { Animated, Easing, Platform } from 'react-native';

import { easingFrom } from '../geometry';
import { DragArea } from './DragArea';
import { Follower } from './Follower';

const useNativeDriver = Platform.OS !== 'web';

function cell(initial) {
  let current = initial;
  return {
    get: () => current,
    set(value) {
      current = value;
    },
  };
}

function animationOf(value, from, animation) {
  const { to, velocity, motion, delay, clamped } = animation;
  const common = { toValue: to, delay, useNativeDriver };
  if (motion.type === 'timing') {
    const easing = Easing.bezier(
      ...easingFrom(motion.easing, motion.duration, to - from, velocity),
    );
    return Animated.timing(value, { ...common, duration: motion.duration, easing });
  }
  return Animated.spring(value, {
    ...motion,
    ...common,
    velocity,
    overshootClamping: clamped,
    // The defaults suit values from 0 to 1, and in dp keep an invisible tail going.
    restDisplacementThreshold: 0.5,
    restSpeedThreshold: 10,
  });
}

function createMotor(progress) {
  const value = new Animated.Value(0);
  let current = 0;
  let running;

  return {
    value,
    cell,
    visible: { get: () => current, set: (next) => value.setValue(next) },
    animate(animation, done) {
      running = animation;
      animationOf(value, current, animation).start(() => {
        if (running === animation) {
          current = animation.to;
          done();
        }
      });
    },
    stop() {
      running = undefined;
      value.stopAnimation();
    },
    watch(listener) {
      const id = value.addListener((state) => listener((current = state.value)));
      return () => value.removeListener(id);
    },
    setProgress: (next) => progress.setValue(next),
    onJS: (callback, argument) => callback(argument),
    onUI: (task) => task(),
  };
}

export const animated = {
  createProgress: () => new Animated.Value(0),
  createMotor,
  DragArea,
  Follower,
};
