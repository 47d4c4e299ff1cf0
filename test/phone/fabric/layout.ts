import Yoga, { Direction, Errata, MeasureMode, type Node } from 'yoga-layout';
import type { Native } from '../Native.js';
import { windowFrame } from '../platform/windows.js';
import type { View } from './View.js';
import { applyStyle } from './yogaStyle.js';

/** There are no fonts: a character is half as wide as its size. */
function textMeasure(view: View) {
  const size = view.get('fontSize') ?? 14;
  const lineHeight = view.get('lineHeight') ?? Math.ceil(size * 1.2);
  const length = (view.text.length * size) / 2;

  return (room: number, mode: MeasureMode) => {
    const width = mode === MeasureMode.Undefined ? length : Math.min(length, room);
    const lines = view.isInput || !width ? 1 : Math.ceil(length / width);
    return { width, height: lineHeight * Math.min(lines, view.get('numberOfLines') || lines) };
  };
}

/** RNGestureHandlerDetectorShadowNode.cpp, layout: a detector takes the box of its child. */
function wrapChild(detector: View): void {
  const [child] = detector.children;
  detector.frame = child.frame;
  child.frame = { ...child.frame, x: 0, y: 0 };
}

/** Gives every view its frame, with Yoga set up as in YogaLayoutableShadowNode.cpp. */
export function layOut(native: Native): void {
  const { tree, device } = native;
  const config = Yoga.Config.create();
  config.setErrata(Errata.All);
  config.setPointScaleFactor(device.scale);
  const nodes = new Map<View, Node>();

  function build(view: View): Node {
    const node = Yoga.Node.create(config);
    applyStyle(node, view.committed, device.isRTL);
    if (view === tree.root || view.isModal) {
      const { width, height } = windowFrame(native, view);
      node.setWidth(width);
      node.setHeight(height);
    }
    if (view.isText || view.isInput) node.setMeasureFunc(textMeasure(view));
    else view.children.forEach((child, index) => node.insertChild(build(child), index));
    nodes.set(view, node);
    return node;
  }

  const root = build(tree.root);
  root.calculateLayout(undefined, undefined, device.isRTL ? Direction.RTL : Direction.LTR);
  for (const [view, node] of nodes) {
    const { left, top, width, height } = node.getComputedLayout();
    view.frame = { x: left, y: top, width: width || 0, height: height || 0 };
    if (view.isDetector) wrapChild(view);
  }
  root.freeRecursive();
  config.free();
}
