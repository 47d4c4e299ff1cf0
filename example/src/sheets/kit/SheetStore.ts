import { Keyboard } from 'react-native';

import type { Driver } from './driver';
import { clamp } from './geometry';
import { createSignal } from './signal';
import { join, leave, stack, topSheet } from './stack';
import { CLOSED, type SheetState } from './state';
import type { CloseRequest, OpenOptions, StoreOptions, ViewRef } from './types';
import { Veto } from './Veto';

let opened = 0;

/** What was last asked of one sheet. The view follows this and reports when it gets there. */
export class SheetStore {
  readonly state = createSignal(CLOSED);
  readonly veto = new Veto();
  options: StoreOptions | undefined;
  /** Set while a view is mounted that will report the end of a close. */
  driver: Pick<Driver, 'letGo' | 'pull' | 'drop'> | undefined;
  /** What `dragBy` asked for before there was a driver. */
  pulled = 0;
  /** The control whose press opened the sheet. */
  opener: ViewRef | undefined;
  /** Differs from `isOpen` while a controlled sheet waits for its `open` prop. */
  isWanted = false;
  private request: OpenOptions = {};
  private result: unknown;
  private waiting: ((result: unknown) => void)[] = [];
  private isAnnounced = false;
  private settledAt = -1;

  get isOpen() {
    return this.state.get().isOpen;
  }

  get isDismissible() {
    return this.options?.dismissible ?? true;
  }

  get isModal() {
    const from = this.options?.backdropFrom ?? 'never';
    return from !== 'never' && this.state.get().index >= from;
  }

  /** Part of its screen, like the panel of a maps app: Back and other sheets pass it by. */
  get isFixture() {
    return !this.isModal && !this.isDismissible;
  }

  update(changes: Partial<SheetState>) {
    this.state.set({ ...this.state.get(), ...changes });
    // What the stack derives depends on each sheet's state.
    stack.set(stack.get());
  }

  setOptions(options: StoreOptions) {
    const isFirst = !this.options;
    this.options = options;
    if (isFirst && (options.open ?? (this.isOpen || options.defaultOpen))) {
      this.follow(true);
    }
  }

  detach() {
    this.isWanted = false;
    this.veto.cancel();
    this.finish();
    this.options = undefined;
  }

  open(request: OpenOptions): Promise<unknown> {
    if (!this.isOpen && !this.isWanted) {
      this.resolve();
    }
    const closed = new Promise((resolve) => this.waiting.push(resolve));
    this.request = request;
    this.result = undefined;
    this.veto.cancel();
    this.driver?.letGo();
    this.ask(true);
    return closed;
  }

  dismiss(reason: CloseRequest['reason']) {
    if (this.isDismissible) {
      this.close(undefined, reason);
    }
  }

  close(result?: unknown, reason: CloseRequest['reason'] = 'code') {
    if (this.isOpen || this.isWanted) {
      this.veto.ask({ reason, result }, this.options?.onBeforeClose, () => {
        this.result = result;
        this.ask(false);
      });
    }
  }

  /** The screen has gone, so there is nobody left to ask. */
  leaveScreen() {
    if (this.isOpen && !this.isFixture) {
      this.ask(false);
    }
  }

  private ask(open: boolean) {
    const isNews = open !== this.isWanted || open !== this.isOpen;
    this.isWanted = open;
    if (isNews) {
      this.options?.onOpenChange?.(open);
    }
    if (this.options?.open === undefined || this.isWanted === this.isOpen) {
      this.follow(this.isWanted);
    }
  }

  follow(open: boolean) {
    this.isWanted = open;
    if (open) {
      this.show();
      return;
    }
    this.request = {};
    this.veto.cancel();
    if (topSheet(stack.get()) === this) {
      Keyboard.dismiss();
    }
    this.pulled = 0;
    this.update({ isOpen: false });
    if (!this.isAnnounced || !this.driver) {
      this.finish();
    }
  }

  private show() {
    const { options, request, isOpen } = this;
    const current = this.state.get();
    const last = (options?.snapPoints.length ?? Infinity) - 1;
    const index = request.index ?? (isOpen && this.isAnnounced ? undefined : options?.initialIndex);
    const joins =
      !isOpen || !this.isAnnounced || (!this.isFixture && topSheet(stack.get()) !== this);

    this.update({
      isOpen: true,
      isShown: true,
      index: clamp(Math.round(index ?? (isOpen ? current.index : 0)), 0, last),
      freeAt: isOpen && index === undefined ? current.freeAt : undefined,
      params: request.params ?? (isOpen ? current.params : undefined),
      order: joins ? ++opened : current.order,
    });
    // Before the component has mounted, the request waits for it.
    if (options) {
      const isFirst = !this.isAnnounced;
      this.request = {};
      this.isAnnounced = true;
      if (joins) {
        join(this, request);
      }
      if (isFirst) {
        options.onOpen?.();
      }
    }
  }

  settle(index: number) {
    if (index !== this.settledAt) {
      this.settledAt = index;
      this.options?.onSettle?.(index);
    }
  }

  /** The sheet is out of sight, or its component has gone. */
  finish() {
    const { options, isAnnounced } = this;
    this.isAnnounced = false;
    this.settledAt = -1;
    this.update({ isOpen: false, isShown: false });
    leave(this);
    if (!this.isWanted) {
      this.resolve();
    }
    if (isAnnounced) {
      options?.onSettle?.(-1);
      options?.onClose?.();
    }
  }

  private resolve() {
    this.waiting.splice(0).forEach((resolve) => resolve(this.result));
    this.result = undefined;
  }
}
