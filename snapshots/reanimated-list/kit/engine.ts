import type { ComponentType } from 'react';
import type { ViewProps } from 'react-native';

import { clamp, type Motion } from './geometry';

/** A value that gestures can read and write, on whichever thread they run. */
export interface Cell<T> {
  get(): T;
  set(value: T): void;
}

export interface Animation {
  to: number;
  velocity: number;
  motion: Motion;
  delay: number;
  /** A spring must not swing past `to`. */
  clamped: boolean;
}

/** The one moving value of an open sheet. */
export interface Motor {
  visible: Cell<number>;
  cell: <T>(initial: T) => Cell<T>;
  /** Calls `done` only if nothing interrupts the animation. */
  animate: (animation: Animation, done: () => void) => void;
  stop: () => void;
  watch: (listener: (visible: number) => void) => () => void;
  setProgress: (progress: number) => void;
  onJS: (callback: (value: number) => void, value: number) => void;
  onUI: (task: () => void) => void;
}

/** Distances are in dp and velocities in dp/s, positive towards open. */
export interface Drag {
  hold: () => void;
  dragBy: (distance: number) => void;
  release: (velocity: number) => void;
  /** True while a native scroller has the touch, which must then be watched and not taken. */
  isShared?: () => boolean;
}

export interface DragAreaProps extends ViewProps {
  /** With `null`, touches in this area do not move the sheet. */
  drag: Drag | null;
}

/** Maps a range of the visible size to a range of a style, clamped at both ends. */
export interface Track {
  from: [number, number];
  to: [number, number];
}

export type Tracks = Partial<Record<'translateX' | 'translateY' | 'opacity', Track>>;

export interface FollowerProps extends ViewProps {
  tracks: Tracks;
}

export interface Engine<Progress = unknown> {
  createProgress(): Progress;
  createMotor(progress: Progress): Motor;
  DragArea: ComponentType<DragAreaProps>;
  /** A view that moves or fades with the sheet. */
  Follower: ComponentType<FollowerProps>;
}

export function trackAt({ from, to }: Track, visible: number): number {
  'worklet';
  const share = clamp((visible - from[0]) / (from[1] - from[0] || 1), 0, 1);
  return to[0] + share * (to[1] - to[0]);
}
