import type { Point } from '../device.js';
import { rectIn } from '../fabric/geometry.js';
import type { View } from '../fabric/View.js';
import type { Native } from '../Native.js';
import { axisOf } from './Scrollers.js';
import { isRefreshLayout, SLOP } from './takeTouch.js';

/** How far the finger pulls before either platform's control refreshes. */
const REFRESH_PULL = 128;

/** A drag that a scroller or Android's refresh layout has taken. */
export class NativeDrag {
  private last: number;
  /** How far the finger has gone on past the start of the content. */
  private pulled = 0;
  /** A view gets touches in its own coordinates, so -1 for an inverted list. */
  private readonly direction: number;

  constructor(
    private readonly native: Native,
    readonly view: View,
    moved: Point,
  ) {
    this.direction = Math.sign(rectIn(view, 'screen')[axisOf(view) === 'x' ? 'width' : 'height']);
    // The content does not jump by the slop.
    this.last = Math.sign(moved[axisOf(view)]) * SLOP[native.device.platform];
    if (view.isScroller) native.scrollers.emit(view, 'ScrollBeginDrag');
  }

  move(moved: Point): void {
    const distance = moved[axisOf(this.view)] - this.last;
    this.last += distance;
    const hasScrolled =
      this.view.isScroller && this.native.scrollers.scrollBy(this.view, -distance * this.direction);
    this.pulled = hasScrolled ? 0 : Math.max(0, this.pulled + distance);
  }

  end(velocity: Point): void {
    const { view, native } = this;
    if (view.isScroller) native.scrollers.endDrag(view, velocity[axisOf(view)] * this.direction);

    // RCTPullToRefreshViewComponentView.mm gives the scroller a UIRefreshControl, which needs a bounce.
    const control = isRefreshLayout(view)
      ? view
      : view.get('bounces') !== false && view.children.find(({ name }) => /Refresh/.test(name));
    if (control && this.pulled >= REFRESH_PULL) native.events.emit(control, 'Refresh');
  }
}
