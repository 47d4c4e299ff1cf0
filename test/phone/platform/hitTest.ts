import type { Platform, Point } from '../device.js';
import { contains, fromParent } from '../fabric/geometry.js';
import type { View } from '../fabric/View.js';

function isWithinSlop(view: View, point: Point): boolean {
  const slop = view.get('hitSlop') ?? 0;
  const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map((side) =>
    typeof slop === 'number' ? slop : (slop[side] ?? 0),
  );
  const { width, height } = view.frame;
  const area = { x: -left, y: -top, width: width + left + right, height: height + top + bottom };
  return contains(area, point);
}

/**
 * The view that a touch at `point`, in the coordinates of `view`, lands on.
 * iOS: RCTViewComponentView.mm, hitTest and betterHitTest, which pass over a faint view.
 * Android: TouchTargetHelper.kt, findTouchTargetViewWithPointerEvents, which does not.
 */
export function hitTest(platform: Platform, view: View, point: Point): View | undefined {
  const pointerEvents = view.get('pointerEvents') ?? 'auto';
  const isInside = isWithinSlop(view, point);
  const isFaint = platform === 'ios' && (view.get('opacity') ?? 1) < 0.01;
  if (pointerEvents === 'none' || isFaint || (view.clips && !isInside)) return undefined;

  for (const child of pointerEvents === 'box-only' ? [] : view.subviews.reverse()) {
    const target = hitTest(platform, child, fromParent(child, point));
    if (target) return target;
  }
  return isInside && pointerEvents !== 'box-none' ? view : undefined;
}
