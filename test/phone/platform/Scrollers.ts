import type { Point } from '../device.js';
import type { View } from '../fabric/View.js';
import type { Native } from '../Native.js';
import { FRAME_MS } from '../runtime/Runtime.js';

/** The share of its speed that a fling keeps each ms. Android's curve differs, but not by much. */
const DECELERATION = 0.998;
const SLOWEST_FLING = 50;

export function axisOf(scroller: View): 'x' | 'y' {
  return scroller.get('horizontal') || scroller.get('flexDirection') === 'row' ? 'x' : 'y';
}

/** The largest offset. The content view comes after any refresh control. */
export function limitOf(scroller: View): number {
  const size = axisOf(scroller) === 'x' ? 'width' : 'height';
  return Math.max(0, scroller.children.at(-1)!.frame[size] - scroller.frame[size]);
}

/** Moves scrollers and reports it. They neither bounce nor throttle their events. */
export class Scrollers {
  /** The speed of each fling, in dp/s. */
  readonly flings = new Map<View, number>();

  constructor(private readonly native: Native) {}

  scrollBy(scroller: View, distance: number): boolean {
    const axis = axisOf(scroller);
    const next = Math.min(Math.max(scroller.offset[axis] + distance, 0), limitOf(scroller));
    if (Math.abs(next - scroller.offset[axis]) < 1e-6) return false;
    scroller.offset = { ...scroller.offset, [axis]: next };
    this.emit(scroller, 'Scroll');
    return true;
  }

  /** RCTScrollViewComponentView.mm, scrollToOffset, ends each jump as it would a fling. */
  scrollTo(scroller: View, to: Point): void {
    const axis = axisOf(scroller);
    this.flings.delete(scroller);
    const hasMoved = this.scrollBy(scroller, to[axis] - scroller.offset[axis]);
    if (hasMoved && this.native.device.platform === 'ios') this.emit(scroller, 'MomentumScrollEnd');
  }

  /** `speed` is the finger's, in dp/s. */
  endDrag(scroller: View, speed: number): void {
    const { platform, reactNative, scale } = this.native.device;
    // iOS gives the content's speed per ms (scrollViewWillEndDragging), and Android the finger's
    // (VelocityHelper.kt), which ScrollEvent.kt, getEventData, turns from px to dp from 0.80 on.
    const unit = platform === 'ios' ? -1 : reactNative < 80 ? scale : 1;
    this.emit(scroller, 'ScrollEndDrag', { [axisOf(scroller)]: (unit * speed) / 1000 });
    if (Math.abs(speed) > SLOWEST_FLING) {
      this.flings.set(scroller, -speed);
      this.emit(scroller, 'MomentumScrollBegin');
    }
  }

  frame(): void {
    for (const [scroller, speed] of this.flings) {
      this.flings.set(scroller, speed * DECELERATION ** FRAME_MS);
      if (Math.abs(speed) < SLOWEST_FLING || !this.scrollBy(scroller, (speed * FRAME_MS) / 1000)) {
        this.flings.delete(scroller);
        this.emit(scroller, 'MomentumScrollEnd');
      }
    }
  }

  emit(scroller: View, name: string, velocity: Partial<Point> = {}): void {
    const sizeOf = ({ frame: { width, height } }: View) => ({ width, height });
    this.native.events.emit(scroller, name, {
      contentOffset: scroller.offset,
      contentInset: { top: 0, right: 0, bottom: 0, left: 0 },
      contentSize: sizeOf(scroller.children.at(-1)!),
      layoutMeasurement: sizeOf(scroller),
      velocity: { x: 0, y: 0, ...velocity },
      zoomScale: 1,
      ...(this.native.device.platform === 'android' && { responderIgnoreScroll: true }),
    });
  }
}
