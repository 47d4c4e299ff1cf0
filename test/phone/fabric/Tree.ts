import type { Native } from '../Native.js';
import { layOut } from './layout.js';
import { View } from './View.js';

/** One revision of a view. React clones it for each change. */
export interface ShadowNode {
  view: View;
  props: object;
  children: ShadowNode[];
}

/** The views as last committed. */
export class Tree {
  readonly root = new View(1, 'RootView');
  /** By tag, parents before their children. */
  views = new Map<number, View>();
  /** Those of them that have a native view: nothing under `display: 'none'` does. */
  mounted = new Set<View>();
  commits = 0;

  constructor(private readonly native: Native) {}

  commit(nodes: ShadowNode[]): void {
    const wasMounted = this.mounted;
    this.views = new Map();
    this.mounted = new Set();
    this.commits++;

    const adopt = ({ view, props, children }: ShadowNode, isShown: boolean) => {
      const isMounted = isShown && props['display'] !== 'none';
      view.committed = props;
      view.children = children.map((child) => Object.assign(child.view, { parent: view }));
      this.views.set(view.tag, view);
      if (isMounted) this.mounted.add(view);
      children.forEach((child) => adopt(child, isMounted));
    };
    adopt({ view: this.root, props: {}, children: nodes }, true);

    const fresh = [...this.mounted].filter((view) => !wasMounted.has(view));
    for (const view of fresh) {
      view.mounts++;
      view.offset = { x: 0, y: 0 };
    }
    this.layOut();
    this.native.didMount(fresh);
  }

  /** ShadowTree.cpp, emitLayoutEvents: only for a frame that has changed. */
  layOut(): void {
    layOut(this.native);
    for (const view of this.views.values()) {
      const frame = view.committed['onLayout'] && JSON.stringify(view.frame);
      if (frame && frame !== view.reported) {
        view.reported = frame;
        this.native.events.emit(view, 'Layout', { layout: view.frame });
      }
    }
    this.native.didLayOut();
  }
}
