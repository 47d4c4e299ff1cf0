import type { Native } from '../Native.js';
import { windowFrame } from '../platform/windows.js';
import { PRIORITY } from './Events.js';
import { rectIn } from './geometry.js';
import type { ShadowNode } from './Tree.js';
import { View } from './View.js';

/** Props arrive as differences, in which null deletes. */
function patched(props: object, changes: object): object {
  const entries = Object.entries({ ...props, ...changes });
  return Object.fromEntries(entries.filter(([, value]) => value !== null && value !== undefined));
}

/** ReactCommon/react/renderer/dom/DOM.cpp. All of these read the shadow tree, not the screen. */
function createMeasures(native: Native) {
  const { tree } = native;
  const pageRect = (view: View) =>
    tree.mounted.has(view) ? rectIn(view, 'shadow') : { x: 0, y: 0, width: 0, height: 0 };

  return {
    measure({ view }: ShadowNode, report) {
      const { x, y, width, height } = pageRect(view);
      report(view.frame.x, view.frame.y, width, height, x, y);
    },
    // Only the app's root has a viewport offset. On Android it is counted from under the status bar.
    measureInWindow({ view }: ShadowNode, report) {
      const { x, y, width, height } = pageRect(view);
      const { platform, statusBar, edgeToEdge } = native.device;
      const skipsBar = platform === 'android' && !(edgeToEdge && native.device.reactNative >= 86);
      const top = windowFrame(native, tree.root).y - (skipsBar ? statusBar : 0);
      report(x, view.window === tree.root ? y + top : y, width, height);
    },
    measureLayout({ view }: ShadowNode, ancestor: ShadowNode, fail, report) {
      const end = view.path.indexOf(ancestor.view);
      if (end === -1 || !tree.mounted.has(view)) return fail();
      const sum = (axis) => view.path.slice(0, end).reduce((at, { frame }) => at + frame[axis], 0);
      report(sum('x'), sum('y'), view.frame.width, view.frame.height);
    },
    getBoundingClientRect({ view }: ShadowNode) {
      const { x, y, width, height } = pageRect(view);
      return [x, y, width, height];
    },
    setNativeProps({ view }: ShadowNode, changes: object) {
      view.direct = patched(view.direct, changes);
    },
  };
}

/** UIManagerBinding.cpp. */
export function createUiManager(native: Native) {
  const { tree, events } = native;
  return {
    ...createMeasures(native),
    createNode: (tag, name, _root, props, handle): ShadowNode => ({
      view: new View(tag, name, handle),
      props: patched({}, props),
      children: [],
    }),
    cloneNodeWithNewChildren: (node) => ({ ...node, children: [] }),
    cloneNodeWithNewProps: (node, changes) => ({ ...node, props: patched(node.props, changes) }),
    cloneNodeWithNewChildrenAndProps: (node, changes) => ({
      ...node,
      props: patched(node.props, changes),
      children: [],
    }),
    appendChild: (parent, child) => parent.children.push(child),
    createChildSet: () => [],
    appendChildToSet: (set, child) => set.push(child),
    completeRoot: (_root, set) => tree.commit(set),
    findShadowNodeByTag_DEPRECATED: (tag) => tree.views.has(tag) && { view: tree.views.get(tag) },
    registerEventHandler: (handler) => (events.handler = handler),
    setIsJSResponder({ view }: ShadowNode, isResponder: boolean, blocksNative: boolean) {
      native.responder = isResponder ? { view, blocksNative } : undefined;
    },
    dispatchCommand: ({ view }: ShadowNode, name, args) => native.command(view, name, args),
    sendAccessibilityEvent: ({ view }: ShadowNode, type) =>
      type === 'focus' && native.reader.requestFocus(view),
    unstable_DefaultEventPriority: PRIORITY.default,
    unstable_DiscreteEventPriority: PRIORITY.discrete,
    unstable_ContinuousEventPriority: PRIORITY.continuous,
    unstable_IdleEventPriority: PRIORITY.idle,
    unstable_getCurrentEventPriority: () => events.priority,
  };
}

const POSITION = { disconnected: 1, following: 4, contains: 8, containedBy: 16 };

function isWithin({ parent }: View, ancestor: View): boolean {
  return !!parent && (parent === ancestor || isWithin(parent, ancestor));
}

/** YogaLayoutableShadowNode.cpp, getContentBounds: it counts what spills out of a child. */
function reachOf({ frame, children }: View): number {
  const ends = children.map(
    (each) => each.frame.y + (each.clips ? each.frame.height : reachOf(each)),
  );
  return Math.max(frame.height, ...ends);
}

/** NativeDOM.cpp, through which newer versions measure, and find the path of an event. */
export function createNativeDom(native: Native) {
  const { tree } = native;
  let document: object | undefined;
  const isConnected = (node) => typeof node === 'number' || tree.views.has(node.view.tag);

  return {
    ...createMeasures(native),
    isConnected,
    linkRootNode(_tag: number, handle: object) {
      document = handle;
      return { view: tree.root };
    },
    getParentNode(node) {
      if (typeof node === 'number' || !isConnected(node)) return null;
      const { parent } = node.view;
      return parent ? (parent.handle ?? document) : tree.root.tag;
    },
    // Only containment is asked for.
    compareDocumentPosition(node, other) {
      if (!isConnected(node) || !isConnected(other)) return POSITION.disconnected;
      if (isWithin(other.view, node.view)) return POSITION.containedBy;
      return isWithin(node.view, other.view) ? POSITION.contains : POSITION.following;
    },
    getScrollSize: ({ view }: ShadowNode) => [view.frame.width, Math.round(reachOf(view))],
    getChildNodes: ({ view }: ShadowNode) => view.children.map((child) => child.handle),
    getTagName: ({ view }: ShadowNode) => `RN:${view.name}`,
  };
}
