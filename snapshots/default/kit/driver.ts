import type { Motor } from './engine';
import { clamp, restingPoint, stretch, type Motion, type Travel } from './geometry';

export type Driver = ReturnType<typeof createDriver>;

interface Events {
  onRelease: (target: number) => void;
  onRest: (target: number) => void;
  onProgress: (progress: number) => void;
}

export interface DriverConfig extends Travel {
  motion: Motion;
  reportsProgress: boolean;
}

const INSTANT: Motion = { type: 'timing', duration: 0, easing: [0, 0, 1, 1] };
const UNSET = {
  points: [0],
  dismissible: true,
  free: false,
  overdrag: 0,
  motion: INSTANT,
  reportsProgress: false,
};

/** Decides who moves the sheet, the finger or an animation, and where to. */
export function createDriver(motor: Motor, events: Events) {
  const { visible, cell, animate, stop, watch, setProgress, onJS, onUI } = motor;
  const { onRelease, onRest, onProgress } = events;
  const config = cell<DriverConfig>(UNSET);
  const reducedMotion = cell(false);
  /** Where the sheet is going, or will go on to when a finger lets go without dragging. */
  const heading = cell<number | null>(null);
  /** Where the finger is, before resistance. Null when nothing holds the sheet. */
  const pulled = cell<number | null>(null);
  const dragged = cell(false);

  function glide(to: number, velocity: number) {
    'worklet';
    const { motion, overdrag } = config.get();
    const distance = to - visible.get();
    const clamped = to === 0 || overdrag === 0;
    // Even a move of nothing is animated: that is what tells React where the sheet
    // rests, and Android measures press areas from React's tree.
    const instant = reducedMotion.get() || Math.abs(distance) < 0.5;
    pulled.set(null);
    dragged.set(false);
    heading.set(to);
    const animation = {
      to,
      clamped,
      velocity: clamped && velocity * distance < 0 ? 0 : velocity,
      motion: instant ? INSTANT : motion,
      delay: !instant && visible.get() === 0 ? (motion.delay ?? 0) : 0,
    };
    animate(animation, () => {
      heading.set(null);
      onJS(onRest, to);
    });
  }

  function hold() {
    'worklet';
    if (pulled.get() === null) {
      stop();
      pulled.set(stretch(config.get(), visible.get(), 1 / (config.get().overdrag || 1)));
    }
  }

  function dragBy(distance: number) {
    'worklet';
    const from = pulled.get();
    if (from !== null) {
      dragged.set(true);
      pulled.set(from + distance);
      visible.set(Math.max(0, stretch(config.get(), from + distance, config.get().overdrag)));
    }
  }

  function release(velocity: number) {
    'worklet';
    const interrupted = heading.get();
    if (dragged.get()) {
      const to = restingPoint(config.get(), visible.get(), velocity);
      onJS(onRelease, to);
      glide(to, velocity);
    } else if (pulled.get() !== null && interrupted !== null) {
      glide(interrupted, 0);
    }
    pulled.set(null);
  }

  function moveTo(to: number) {
    onUI(() => {
      'worklet';
      if (pulled.get() !== null) {
        heading.set(to);
      } else if (heading.get() !== to) {
        glide(to, 0);
      }
    });
  }

  /** Takes the sheet from the finger, whose further moves then do nothing. */
  function letGo() {
    onUI(() => {
      'worklet';
      if (pulled.get() !== null) {
        pulled.set(null);
        heading.set(null);
        dragged.set(false);
      }
    });
  }

  function pull(distance: number) {
    onUI(() => {
      'worklet';
      hold();
      dragBy(distance);
    });
  }

  function drop(velocity: number) {
    onUI(() => {
      'worklet';
      release(velocity);
    });
  }

  function setReducedMotion(reduced: boolean) {
    onUI(() => {
      'worklet';
      const to = heading.get();
      reducedMotion.set(reduced);
      if (reduced && to !== null && pulled.get() === null) {
        glide(to, 0);
      }
    });
  }

  function start() {
    const unwatch = watch((value) => {
      'worklet';
      const { points, reportsProgress } = config.get();
      const progress = clamp(value / (Math.max(...points) || 1), 0, 1);
      setProgress(progress);
      if (reportsProgress) {
        onJS(onProgress, progress);
      }
    });
    return () => {
      unwatch();
      onUI(() => {
        'worklet';
        stop();
        heading.set(null);
        setProgress(0);
      });
    };
  }

  const drag = { hold, dragBy, release };
  return { motor, config, dragged, drag, start, moveTo, letGo, pull, drop, setReducedMotion };
}
