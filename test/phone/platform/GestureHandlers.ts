import type { Point } from '../device.js';
import { fromParent, isInside } from '../fabric/geometry.js';
import type { View } from '../fabric/View.js';
import type { Native } from '../Native.js';

export interface Handler {
  tag: number;
  name: string;
  config: object;
  /** Version 2 attaches a handler to a view. In version 3 a detector lists its handlers. */
  viewTag?: number;
}

export type Attached = Handler & { view: View };

/** RNGestureHandlerRootHelper.kt, MIN_ALPHA_FOR_TOUCH. */
const FAINTEST = 0.1;

const isSeen = (view: View) => (view.get('opacity') ?? 1) >= FAINTEST;

/** Gesture Handler's registry, and which of its handlers a touch reaches. */
export class GestureHandlers {
  private handlers = new Map<number, Handler>();

  constructor(private readonly native: Native) {}

  private update = (tag: number, config: object) =>
    Object.assign(this.handlers.get(tag)?.config ?? {}, config);

  readonly module = {
    install: () => true,
    installUIRuntimeBindings: () => true,
    getModuleId: () => 1,
    flushOperations() {},
    handleSetJSResponder() {},
    handleClearJSResponder() {},
    configureRelations() {},
    createGestureHandler: (name, tag, config) =>
      this.handlers.set(tag, { tag, name, config: { ...config } }),
    attachGestureHandler: (tag, viewTag) => (this.handlers.get(tag)!.viewTag = viewTag),
    setGestureHandlerConfig: (tag, config) => (this.handlers.get(tag)!.config = { ...config }),
    updateGestureHandlerConfig: this.update,
    updateGestureHandler: this.update,
    dropGestureHandler: (tag) => this.handlers.delete(tag),
  };

  /** The enabled handlers that a touch at a point of the screen reaches, innermost first. */
  reachedAt(point: Point): Attached[] {
    const { native } = this;
    // UIKit gives a touch to the recognizers of the view that it hit, and of those around it.
    if (native.device.platform === 'ios') {
      return native.hitTest(point)?.path.flatMap((view) => this.on(view)) ?? [];
    }
    const reached: Attached[] = [];
    this.traverse(native.modals.top, native.inWindow(point), reached);
    return reached;
  }

  private on(view: View): Attached[] {
    const listed = view.get('handlerTags') ?? [];
    return [...this.handlers.values()]
      .filter(({ tag, viewTag }) => viewTag === view.tag || listed.includes(tag))
      .filter(({ config }) => config['enabled'] !== false)
      .map((handler) => Object.assign(handler, { view }));
  }

  /**
   * GestureHandlerOrchestrator.kt, traverseWithPointerEvents: Android does a hit test of its own.
   * It returns whether the touch stops here, which it does not at a view with no background.
   */
  private traverse(view: View, point: Point, reached: Attached[]): boolean {
    const pointerEvents = view.get('pointerEvents') ?? 'auto';
    if (pointerEvents === 'none') return false;
    const record = (isWithin: boolean) => {
      const own = isWithin ? this.on(view) : [];
      reached.push(...own);
      return own.length > 0;
    };
    const children = pointerEvents === 'box-only' ? [] : view.subviews.filter(isSeen).reverse();
    const isInChild = children.some((child) => {
      const at = fromParent(child, point);
      return (!child.clips || isInside(child, at)) && this.traverse(child, at, reached);
    });

    if (pointerEvents === 'box-none') {
      // A detector of version 3 also takes a touch within its child that the child let through.
      const isOverChild = children.some((child) => isInside(child, fromParent(child, point)));
      record(isInChild || (view.isDetector && isOverChild));
      return isInChild;
    }
    // shouldHandlerlessViewBecomeTouchTarget. A clear colour makes no background drawable.
    const isSolid = view.isText || view.isInput || !!view.get('backgroundColor');
    const isWithin = isInside(view, point);
    return record(isWithin || isInChild) || isInChild || (isSolid && isWithin);
  }
}
