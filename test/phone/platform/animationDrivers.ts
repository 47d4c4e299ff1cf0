import { FRAME_MS } from '../runtime/Runtime.js';

/** The value, `ms` after an animation's first frame. */
export type Driver = (ms: number) => { value: number; isDone: boolean };

/** FrameBasedAnimationDriver.kt, runAnimationStep. */
function frames(from: number, { frames: shares, toValue }): Driver {
  return (ms) => {
    const index = Math.round(ms / FRAME_MS);
    const isDone = index >= shares.length - 1;
    return { value: isDone ? toValue : from + shares[index] * (toValue - from), isDone };
  };
}

/** SpringAnimation.kt, advance, which treats an overdamped spring as critically damped. */
function spring(from: number, config): Driver {
  const { stiffness, damping, mass, initialVelocity, toValue } = config;
  const natural = Math.sqrt(stiffness / mass);
  const decay = Math.min(damping / (2 * mass), natural);
  const swing = Math.sqrt(natural ** 2 - decay ** 2);
  const start = from - toValue;
  const push = initialVelocity + decay * start;
  const displacement = (t: number) =>
    Math.exp(-decay * t) *
    (start * Math.cos(swing * t) + push * (swing > 0 ? Math.sin(swing * t) / swing : t));

  return (ms) => {
    const left = displacement(ms / 1000);
    const speed = Math.abs(displacement(ms / 1000 + 1e-6) - left) * 1e6;
    const isAtRest =
      speed <= config.restSpeedThreshold && Math.abs(left) <= config.restDisplacementThreshold;
    const isDone = isAtRest || (config.overshootClamping && left * start < 0);
    return { value: isDone ? toValue : toValue + left, isDone };
  };
}

export function createDriver(from: number, config): Driver {
  const create = { frames, spring }[config.type];
  if (!create) throw new Error(`The phone has no native "${config.type}" animation.`);
  return create(from, config);
}
