import type { View } from '../fabric/View.js';
import type { Native } from '../Native.js';

/** UIKit finishes even an unanimated presentation or dismissal on a later turn of its run loop. */
const TRANSITION_MS = 50;

/** The windows above the app's own. */
export class Modals {
  /** Lowest first. One that iOS is dismissing is still here. */
  private presented: View[] = [];
  /** The Modals that have asked to be shown, whether or not they were. */
  private asked = new Set<View>();
  /** The window that a screen of the system, such as the share sheet, was presented from. */
  systemScreenOver: View | undefined;

  constructor(private readonly native: Native) {}

  /** The window that takes touches. */
  get top(): View {
    return this.presented.at(-1) ?? this.native.tree.root;
  }

  get count(): number {
    return this.presented.length;
  }

  /** RCTModalHostViewComponentView.mm, ensurePresentedOnlyIfNeeded; ReactModalHostView.kt, showOrUpdate. */
  update(): void {
    const wanted = [...this.native.tree.mounted].filter(
      (view) => view.isModal && view.get('visible') !== false,
    );
    for (const modal of [...this.asked].filter((view) => !wanted.includes(view))) {
      this.asked.delete(modal);
      this.dismiss(modal);
    }
    for (const modal of wanted.filter((view) => !this.asked.has(view))) {
      this.asked.add(modal);
      this.present(modal);
    }
  }

  /** RCTActionSheetManager.mm presents from RCTPresentedViewController(): the topmost one. */
  presentSystem(): void {
    this.systemScreenOver =
      this.native.device.platform === 'ios' ? this.top : this.native.tree.root;
  }

  private present(modal: View): void {
    const { device, events, js } = this.native;
    // A view controller presents one other at a time. UIKit refuses the second, and only logs it.
    if (device.platform === 'ios' && modal.parent!.window !== this.top) {
      js.problems.push(
        'UIKit: attempt to present on a view controller which is already presenting',
      );
      return;
    }
    this.presented.push(modal);
    this.native.after(TRANSITION_MS, () => events.emit(modal, 'Show'));
  }

  private dismiss(modal: View): void {
    if (this.native.device.platform === 'android') {
      this.presented = this.presented.filter((other) => other !== modal);
      return;
    }
    // What a view controller has presented goes with it.
    this.native.after(TRANSITION_MS, () => {
      const index = this.presented.indexOf(modal);
      const gone = index === -1 ? [] : this.presented.splice(index);
      if (gone.includes(this.systemScreenOver!)) this.systemScreenOver = undefined;
      if (index !== -1) this.native.events.emit(modal, 'Dismiss');
    });
  }
}
