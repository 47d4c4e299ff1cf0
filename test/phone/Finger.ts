import type { Point } from './device.js';
import type { Native } from './Native.js';
import { Touch } from './platform/Touch.js';
import { FRAME_MS } from './runtime/Runtime.js';

/** An unhurried drag, in dp/s: 10 dp a frame. */
const STEADY = 600;
/** Long enough for a finger's speed to count as none. */
const REST_FRAMES = 12;

/** The touch that the fingers of a phone share. */
export interface Glass {
  touch?: Touch;
}

export class Finger {
  private at: Point | undefined;

  constructor(
    private readonly native: Native,
    private readonly glass: Glass,
    private readonly id: number,
  ) {}

  down(point: Point): void {
    this.at = point;
    this.native.frame(() => {
      this.glass.touch ??= new Touch(this.native, point);
      this.glass.touch.down(this.id, point);
    });
  }

  /** Moves, and stays down until the screen has caught up. */
  move(dx: number, dy: number, speed = STEADY): void {
    this.slide(dx, dy, speed);
    this.rest(2);
  }

  /** Comes to a stop, and lifts. */
  up(): void {
    if (!this.at) return;
    this.rest(REST_FRAMES);
    this.lift();
  }

  tap(point: Point): void {
    this.down(point);
    this.rest(2);
    this.lift(FRAME_MS);
  }

  drag(point: Point, dx: number, dy: number, speed = STEADY): void {
    this.down(point);
    this.move(dx, dy, speed);
    this.up();
  }

  /** Lets go while moving at `speed` dp/s. */
  flick(point: Point, dx: number, dy: number, speed = 2000): void {
    this.down(point);
    this.slide(dx, dy, speed);
    this.lift();
  }

  /** Moves with one event a frame, and does not stop. */
  slide(dx: number, dy: number, speed = STEADY): void {
    const from = this.at!;
    const ms = (1000 * Math.hypot(dx, dy)) / speed;
    const steps = Math.max(1, Math.round(ms / FRAME_MS));
    for (let step = 1; step <= steps; step++) {
      const to = { x: from.x + (dx * step) / steps, y: from.y + (dy * step) / steps };
      this.at = to;
      this.native.frame(() => this.glass.touch!.move(this.id, to), ms / steps);
    }
  }

  /** Lifts at once, at whatever speed it has. */
  lift(ms = 1): void {
    const touch = this.glass.touch!;
    this.at = undefined;
    this.native.frame(() => touch.up(this.id), ms);
    if (touch.fingers.size === 0) this.glass.touch = undefined;
  }

  private rest(frames: number): void {
    for (let frame = 0; frame < frames; frame++) this.native.frame();
  }
}
