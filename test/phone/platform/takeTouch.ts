import type { Point } from '../device.js';
import type { View } from '../fabric/View.js';
import type { Native } from '../Native.js';
import { axisOf, limitOf } from './Scrollers.js';

/** ViewConfiguration's touch slop, and the distance at which UIKit's pans begin. */
export const SLOP = { android: 8, ios: 10 };

export const isRefreshLayout = (view: View) => view.name === 'AndroidSwipeRefreshLayout';
const isEnabled = (view: View) => view.isScroller && view.get('scrollEnabled') !== false;

/**
 * Android asks each view on the way down to the target, outermost first.
 * - JSResponderHandler.kt: the responder keeps the touch from the views inside it, and, if it
 *   blocks native responders, from those around it.
 * - ReactSwipeRefreshLayout.kt, onInterceptTouchEvent: takes a pull while its list is at the top,
 *   whether or not the list may scroll. It ignores a block.
 * - ReactScrollView.kt, onInterceptTouchEvent: takes a move either way, unless its content fits.
 */
function intercepts({ responder }: Native, path: View[], moved: Point): View | undefined {
  const depth = responder ? path.indexOf(responder.view) : -1;

  return path.findLast((view, index) => {
    if (index < depth) return false;
    if (isRefreshLayout(view)) {
      const list = path.findLast((inner, at) => at < index && inner.isScroller);
      const isReady = view.get('enabled') !== false && !view.get('refreshing');
      return isReady && !list?.offset.y && moved.y > SLOP.android;
    }
    const isBlocked = depth !== -1 && index > depth && responder!.blocksNative;
    const isFar = Math.abs(moved[axisOf(view)]) > SLOP.android;
    return isEnabled(view) && !isBlocked && isFar && limitOf(view) > 0;
  });
}

/**
 * On iOS the innermost scroller that runs the finger's way begins, unless a view around it is the
 * responder: RCTScrollViewComponentView.mm, touchesShouldCancelInContentView.
 */
function beginsPan({ responder }: Native, path: View[], moved: Point): View | undefined {
  const axis = Math.abs(moved.x) > Math.abs(moved.y) ? 'x' : 'y';
  const depth = responder ? path.indexOf(responder.view) : -1;
  if (Math.abs(moved[axis]) <= SLOP.ios) return undefined;

  return path.find((view, index) => {
    if (index < depth || !isEnabled(view) || axisOf(view) !== axis) return false;
    return limitOf(view) > 0 || view.get('bounces') !== false;
  });
}

/** The native view that takes a touch on `target`, now that it has `moved` this far. */
export function takerOf(native: Native, target: View, moved: Point): View | undefined {
  return (native.device.platform === 'ios' ? beginsPan : intercepts)(native, target.path, moved);
}
