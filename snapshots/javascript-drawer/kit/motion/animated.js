import { useMemo } from 'react';
import { Animated, Easing, Platform, View } from 'react-native';

import { createSignal, useSignal } from '../state/signal';
import { useControls, useLayout } from './frame';
import { DRAG_SLOP, easingFrom } from './geometry';

const useNativeDriver = Platform.OS !== 'web';
/** The release velocity is the finger's average over this long. */
const VELOCITY_MS = 100;
/** A `Pressable` keeps a press this far outside the place where React's tree has it. */
const PRESS_MARGIN = 20;

function animationOf(value, from, animation) {
  const { to, velocity, motion, delay, clamped } = animation;
  const common = { toValue: to, delay, useNativeDriver };
  if (motion.type === 'timing') {
    const { duration } = motion;
    const easing = Easing.bezier(...easingFrom(motion.easing, duration, to - from, velocity));
    return Animated.timing(value, { ...common, duration, easing });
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

function createValue(progress) {
  const value = new Animated.Value(0);
  const visible = createSignal(0);
  const landing = createSignal(undefined);
  let running;

  function set(next) {
    visible.set(next);
    value.setValue(next);
  }

  function stop() {
    running = undefined;
    value.stopAnimation();
  }

  // The native side also echoes each `setValue`, by when the finger has moved on.
  function onFrame({ value: at }) {
    if (running) visible.set(at);
    if (running && Math.abs(running.to - at) < PRESS_MARGIN) landing.set(running);
  }

  return {
    node: value,
    landing,
    cell: createSignal,
    visible: { get: visible.get, set },
    animate(animation, done) {
      // A native spring would otherwise start with the velocity that the last one started with.
      if (useNativeDriver) stop();
      running = animation;
      animationOf(value, visible.get(), animation).start(({ finished }) => {
        if (finished && running === animation) {
          running = undefined;
          visible.set(animation.to);
          done();
        }
      });
    },
    stop,
    watch(listener) {
      const id = value.addListener(onFrame);
      const unsubscribe = visible.subscribe(() => listener(visible.get()));
      return () => {
        unsubscribe();
        value.removeListener(id);
      };
    },
    setProgress: (next) => progress.setValue(next),
    onJS: (callback, argument) => callback(argument),
    onUI: (tasks) => tasks,
  };
}

function Follower({ slide, fade, style, ...props }) {
  const { node, landing } = useControls().driver.value;
  const { isVertical } = useLayout();
  // A render tells React's tree where the native driver has got to, in time for the first tap.
  useSignal(landing, (animation) => animation);

  function follow({ from: [start, end], to }) {
    // The native driver divides by the width of the range.
    const inputRange = [start, Math.max(end, start + 0.01)];
    return node.interpolate({ inputRange, outputRange: to, extrapolate: 'clamp' });
  }

  const faded = fade && { opacity: follow(fade) };
  const shift =
    slide && (isVertical ? { translateY: follow(slide) } : { translateX: follow(slide) });
  return <Animated.View {...props} style={[style, faded, shift && { transform: [shift] }]} />;
}

function pointOf({ nativeEvent, timeStamp }, isVertical) {
  const { pageX, pageY, identifier } = nativeEvent.touches[0] ?? nativeEvent;
  const [along, across] = isVertical ? [pageY, pageX] : [pageX, pageY];
  // Older versions set `timeStamp` as JavaScript gets the event. A DOM event has no other.
  return { along, across, identifier, time: nativeEvent.timestamp ?? timeStamp };
}

/** The innermost area under the finger decides alone. */
let innermost;

// PanResponder would drop the first dp of a drag, keep the velocity of a finger that has
// stopped, and go blind beside a native scroll. This is the same responder system, directly.
function createHandlers(drag, isVertical, sign) {
  let phase = 'idle';
  let isAsked = false;
  let points = [];

  function move(event) {
    const point = pointOf(event, isVertical);
    const last = points[points.length - 1];
    if (last?.identifier !== point.identifier) {
      points = [point];
    } else if (phase === 'dragging' && point.along !== last.along) {
      points = [...points.slice(-20), point];
      drag?.dragBy(sign * (point.along - last.along));
    }
  }

  function wantsDrag(event) {
    const { along, across } = pointOf(event, isVertical);
    const [start] = points;
    const moved = start ? Math.abs(along - start.along) : 0;
    const strayed = start ? Math.abs(across - start.across) : 0;
    if (innermost !== move || (phase === 'undecided' && strayed > Math.max(moved, DRAG_SLOP))) {
      phase = 'idle';
    }
    if (phase === 'undecided' && moved > (drag?.slop ?? DRAG_SLOP)) {
      phase = 'wanted';
      // That a scroller has taken the touch is known only by the next move.
      return !drag?.slop;
    }
    return phase === 'wanted';
  }

  function begin(event) {
    if (phase !== 'dragging') {
      phase = 'dragging';
      drag?.hold();
    }
    move(event);
  }

  function end(event) {
    const now = pointOf(event, isVertical).time;
    const last = points[points.length - 1];
    const first = points.slice(0, -1).find(({ time }) => now - time <= VELOCITY_MS);
    const moving = phase === 'dragging' && first && last && last.time > first.time;
    phase = 'idle';
    const speed = moving ? (sign * (last.along - first.along)) / (last.time - first.time) : 0;
    drag?.release(1000 * speed);
  }

  return {
    onStartShouldSetResponderCapture(event) {
      if (event.nativeEvent.touches.length <= 1) {
        phase = drag ? 'undecided' : 'idle';
        innermost = move;
        isAsked = Platform.OS === 'web';
        points = [pointOf(event, isVertical)];
      }
      return false;
    },
    onStartShouldSetResponder(event) {
      // Until React Native ignores it, this keeps a Modal from becoming the responder.
      event.stopPropagation();
      return false;
    },
    onMoveShouldSetResponderCapture() {
      isAsked = true;
      return false;
    },
    onMoveShouldSetResponder(event) {
      const wanted = wantsDrag(event);
      if (wanted && drag?.isShared?.()) begin(event);
      return drag?.isShared?.() ? false : wanted || phase === 'dragging';
    },
    // No drag begins here: the current responder has yet to be asked, and may refuse.
    // On Android, `true` keeps native scrollers around the sheet from taking the touch.
    onResponderGrant: () => true,
    onResponderMove(event) {
      drag?.take?.();
      begin(event);
    },
    onResponderTerminationRequest: () => false,
    onResponderRelease: (event) => event.nativeEvent.touches.length === 0 && end(event),
    onResponderTerminate: end,
    onTouchStart: () => drag?.hold(),
    // A native Modal takes each touch that nothing else does, and then its children are not asked.
    onTouchMove: (event) =>
      (phase === 'dragging' || (!isAsked && wantsDrag(event))) && begin(event),
    onTouchEnd: (event) => event.nativeEvent.touches.length === 0 && end(event),
    onTouchCancel: end,
  };
}

export function DragArea({ drag, ...props }) {
  const { isVertical, sign } = useLayout();
  const handlers = useMemo(() => createHandlers(drag, isVertical, sign), [drag, isVertical, sign]);

  return <View {...handlers} {...props} />;
}

export const animated = {
  createProgress: () => new Animated.Value(0),
  createValue,
  DragArea,
  Follower,
};
