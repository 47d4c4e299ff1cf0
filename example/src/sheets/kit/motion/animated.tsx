import { useMemo } from 'react';
import { Animated, Easing, Platform, View, type GestureResponderEvent } from 'react-native';

import { createSignal } from '../state/signal';
import type { Animation, DragAreaProps, Engine, EngineValue, FollowerProps, Track } from './driver';
import { useControls, useLayout } from './frame';
import { DRAG_SLOP, easingFrom } from './geometry';
import { WebFollower } from './WebFollower';

type AnimatedValue = EngineValue & { node: Animated.Value };

const useNativeDriver = Platform.OS !== 'web';
/** The release velocity is the finger's average over this long. */
const VELOCITY_MS = 100;

function animationOf(value: Animated.Value, from: number, animation: Animation) {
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

function createValue(progress: Animated.Value): AnimatedValue {
  const value = new Animated.Value(0);
  let current = 0;
  let running: Animation | undefined;

  return {
    node: value,
    cell: createSignal,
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
    onUI: (tasks) => tasks,
  };
}

function Follower({ slide, fade, style, ...props }: FollowerProps) {
  const { node } = useControls().driver.value as AnimatedValue;
  const { isVertical } = useLayout();

  function follow({ from: [start, end], to }: Track) {
    // The native driver divides by the width of the range.
    const inputRange = [start, Math.max(end, start + 0.01)];
    return node.interpolate({ inputRange, outputRange: to, extrapolate: 'clamp' });
  }

  const faded = fade && { opacity: follow(fade) };
  const shift =
    slide && (isVertical ? { translateY: follow(slide) } : { translateX: follow(slide) });
  return <Animated.View {...props} style={[style, faded, shift && { transform: [shift] }]} />;
}

function pointOf({ nativeEvent, timeStamp }: GestureResponderEvent, isVertical: boolean) {
  const { pageX, pageY, identifier } = nativeEvent.touches[0] ?? nativeEvent;
  const [along, across] = isVertical ? [pageY, pageX] : [pageX, pageY];
  return { along, across, identifier, time: timeStamp };
}

// PanResponder would drop the first dp of a drag, keep the velocity of a finger that has
// stopped, and go blind beside a native scroll. This is the same responder system, directly.
function createHandlers(drag: DragAreaProps['drag'], isVertical: boolean, sign: number) {
  let phase: 'idle' | 'undecided' | 'dragging' = 'idle';
  let points: ReturnType<typeof pointOf>[] = [];

  function move(event: GestureResponderEvent) {
    const point = pointOf(event, isVertical);
    const last = points[points.length - 1];
    if (last?.identifier !== point.identifier) {
      points = [point];
    } else if (phase === 'dragging' && point.along !== last.along) {
      points = [...points.slice(-20), point];
      drag?.dragBy(sign * (point.along - last.along));
    }
  }

  function wantsDrag(event: GestureResponderEvent) {
    const { along, across } = pointOf(event, isVertical);
    const [start] = points;
    const moved = start ? Math.abs(along - start.along) : 0;
    const strayed = start ? Math.abs(across - start.across) : 0;
    if (phase === 'undecided' && strayed > Math.max(moved, DRAG_SLOP)) {
      phase = 'idle';
    }
    return phase === 'undecided' && moved > DRAG_SLOP;
  }

  function begin(event: GestureResponderEvent) {
    if (phase !== 'dragging') {
      phase = 'dragging';
      drag?.hold();
    }
    move(event);
  }

  function end({ timeStamp }: GestureResponderEvent) {
    const last = points[points.length - 1];
    const first = points.slice(0, -1).find(({ time }) => timeStamp - time <= VELOCITY_MS);
    const moving = phase === 'dragging' && first && last && last.time > first.time;
    phase = 'idle';
    drag?.release(
      moving ? (1000 * sign * (last.along - first.along)) / (last.time - first.time) : 0,
    );
  }

  return {
    onStartShouldSetResponderCapture(event) {
      if (event.nativeEvent.touches.length <= 1) {
        phase = drag ? 'undecided' : 'idle';
        points = [pointOf(event, isVertical)];
      }
      return false;
    },
    onStartShouldSetResponder(event) {
      // A Modal takes each touch that nothing else does, and then its children are not asked again.
      event.stopPropagation();
      return false;
    },
    onMoveShouldSetResponder(event) {
      // The innermost area decides alone.
      event.stopPropagation();
      const wanted = wantsDrag(event);
      if (wanted && drag?.isShared?.()) {
        begin(event);
      }
      return drag?.isShared?.() ? false : wanted || phase === 'dragging';
    },
    onResponderGrant(event) {
      begin(event);
      // On Android, this keeps native scrollers around the sheet from taking the touch.
      return true;
    },
    onResponderMove: move,
    onResponderTerminationRequest: () => false,
    onResponderRelease: end,
    onResponderTerminate: end,
    onTouchStart: () => drag?.hold(),
    onTouchMove: (event) => phase === 'dragging' && move(event),
    onTouchEnd: (event) => event.nativeEvent.touches.length === 0 && end(event),
    onTouchCancel: end,
  } satisfies Partial<DragAreaProps>;
}

export function DragArea({ drag, ...props }: DragAreaProps) {
  const { isVertical, sign } = useLayout();
  const handlers = useMemo(() => createHandlers(drag, isVertical, sign), [drag, isVertical, sign]);

  return <View {...handlers} {...props} />;
}

export const animated: Engine<Animated.Value> = {
  createProgress: () => new Animated.Value(0),
  createValue,
  DragArea,
  Follower,
  ...(Platform.OS === 'web' && { Follower: WebFollower }),
};
