import type { Native } from '../Native.js';
import { createDriver, type Driver } from './animationDrivers.js';

/** InterpolationAnimatedNode.kt, interpolate. */
function interpolate(input: number, { inputRange, outputRange, ...ends }): number {
  const after = inputRange.findIndex((edge, index) => index > 0 && edge >= input);
  const end = after === -1 ? inputRange.length - 1 : after;
  const [from, to] = inputRange.slice(end - 1);
  const least = ends.extrapolateLeft === 'clamp' ? from : -Infinity;
  const most = ends.extrapolateRight === 'clamp' ? to : Infinity;
  const share = (Math.min(Math.max(input, least), most) - from) / (to - from);
  return outputRange[end - 1] + share * (outputRange[end] - outputRange[end - 1]);
}

/** The native driver's graph of nodes, after NativeAnimatedNodesManager.kt. */
export class NativeAnimated {
  private nodes = new Map();
  private animations = new Map<number, { tag: number; driver: Driver; start?: number; onEnd }>();
  /** The view that each props node drives. */
  private views = new Map<number, number>();
  private listened = new Set<number>();
  private updated = new Set<number>();
  private isStale = false;

  constructor(private readonly native: Native) {}

  get isBusy(): boolean {
    return this.isStale || this.animations.size + this.updated.size > 0;
  }

  readonly module = {
    addListener() {},
    removeListeners() {},
    startOperationBatch() {},
    finishOperationBatch() {},
    restoreDefaultValues() {},
    disconnectAnimatedNodes() {},
    // A list with sticky headers asks for these. Its headers do not stick here.
    addAnimatedEventToView() {},
    removeAnimatedEventFromView() {},
    setAnimatedNodeOffset() {},
    createAnimatedNode: (tag, config) => {
      this.nodes.set(tag, { ...config });
      this.updated.add(tag);
    },
    dropAnimatedNode: (tag) => this.nodes.delete(tag),
    connectAnimatedNodes: (parent, child) => (this.nodes.get(child).parent = parent),
    connectAnimatedNodeToView: (tag, view) => {
      this.views.set(tag, view);
      this.isStale = true;
    },
    disconnectAnimatedNodeFromView: (tag) => {
      this.views.delete(tag);
      this.isStale = true;
    },
    startListeningToAnimatedNodeValue: (tag) => this.listened.add(tag),
    stopListeningToAnimatedNodeValue: (tag) => this.listened.delete(tag),
    getValue: (tag, reply) => {
      const { value } = this.nodes.get(tag);
      this.native.js.post(() => reply(value));
    },
    setAnimatedNodeValue: (tag, value) => {
      for (const [id, animation] of this.animations) if (animation.tag === tag) this.end(id, false);
      this.set(tag, value);
    },
    startAnimatingNode: (id, tag, config, onEnd) => {
      const driver = createDriver(this.nodes.get(tag).value, config);
      this.animations.set(id, { tag, driver, onEnd });
    },
    stopAnimation: (id) => this.animations.has(id) && this.end(id, false),
  };

  /** runUpdates. A listener hears of every change, also of one that JavaScript made itself. */
  frame(): void {
    const { js, events } = this.native;
    if (!this.isBusy) return;
    const finished = [];
    for (const [id, animation] of this.animations) {
      animation.start ??= js.now;
      const { value, isDone } = animation.driver(js.now - animation.start);
      this.set(animation.tag, value);
      if (isDone) finished.push(id);
    }
    for (const tag of [...this.updated].filter((each) => this.listened.has(each))) {
      events.emitGlobal('onAnimatedValueUpdate', { tag, value: this.valueOf(tag), offset: 0 });
    }
    this.updated.clear();
    this.isStale = false;
    this.draw();
    finished.forEach((id) => this.end(id, true));
  }

  private draw(): void {
    const { views } = this.native.tree;
    views.forEach((view) => (view.animated = {}));
    for (const [tag, viewTag] of this.views) {
      const { style, ...props } = this.valueOf(tag) ?? {};
      Object.assign(views.get(viewTag)?.animated ?? {}, props, style);
    }
  }

  private set(tag: number, value: number): void {
    Object.assign(this.nodes.get(tag) ?? {}, { value });
    this.updated.add(tag);
  }

  private end(id: number, finished: boolean): void {
    const { tag, onEnd } = this.animations.get(id)!;
    const value = this.valueOf(tag);
    this.animations.delete(id);
    this.native.js.post(() => onEnd({ finished, value, offset: 0 }));
  }

  private valueOf(tag: number) {
    const node = this.nodes.get(tag);
    const each = (tags: object) =>
      Object.fromEntries(Object.entries(tags).map(([name, own]) => [name, this.valueOf(own)]));

    switch (node?.type) {
      case undefined:
        return undefined;
      case 'value':
        return node.value;
      case 'interpolation':
        return interpolate(this.valueOf(node.parent), node);
      case 'transform':
        return node.transforms.map(({ property, nodeTag, value }) => ({
          [property]: value ?? this.valueOf(nodeTag),
        }));
      case 'style':
        return each(node.style);
      case 'props':
        return each(node.props);
      default:
        throw new Error(`The phone has no native "${node.type}" node.`);
    }
  }
}
