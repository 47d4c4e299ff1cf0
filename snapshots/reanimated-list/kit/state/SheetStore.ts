import type { ComponentRef, RefObject } from 'react';
import { Animated, Keyboard, type View } from 'react-native';

import { createSignal } from './signal';
import { join, leave, stack, topSheet, type Entry } from './stack';

export type ViewRef = ComponentRef<typeof View>;
export type SnapPoint = 'content' | `${number}%` | number;

export interface OpenOptions<Params = unknown> {
  index?: number;
  params?: Params;
  /** The sheet on top stays below (`push`), hides until this one closes (`switch`) or closes. */
  mode?: 'push' | 'switch' | 'replace';
  scaleBackground?: boolean;
}

export interface CloseRequest {
  reason: 'code' | 'swipe' | 'backdrop' | 'back' | 'button';
  result: unknown;
}

/** What a sheet's own file decides and a screen may override. */
export interface SheetOptions {
  snapPoints?: readonly SnapPoint[];
  /** Those of `snapPoints` that no drag goes to. */
  codeOnlySnapPoints?: readonly SnapPoint[];
  /** The most that a `content` snap point may be. */
  maxContentSize?: Exclude<SnapPoint, 'content'>;
  initialIndex?: number;
  defaultOpen?: boolean;
  /** When false, only code closes the sheet. */
  dismissible?: boolean;
  /** Keeps the content and its state while closed: with `always`, before the first opening too. */
  keepMounted?: boolean | 'always';
  /** Part of its screen: Back, other sheets and leaving the screen pass it by. */
  fixture?: boolean;
  /** Room to leave free below the status bar, in dp. */
  topInset?: number;
  /** Room to leave free at the bottom, in dp, as for a tab bar. */
  bottomInset?: number;
  /** Contexts to carry into the portal. App-wide providers and navigation need no listing. */
  contexts?: readonly Record<'Provider' | 'Consumer', unknown>[];
  /** Where a screen reader goes when the sheet closes. */
  returnFocusTo?: RefObject<ViewRef | null>;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  onOpen?: () => void;
  onClose?: () => void;
  /** Return false, or a promise of it, to stay open. */
  onBeforeClose?: (request: CloseRequest) => boolean | void | Promise<boolean | void>;
  /** The sheet has come to rest on another snap point, or closed (-1). */
  onSettle?: (index: number) => void;
  /** A drag has sent the sheet to another snap point: the place for haptics. */
  onSnap?: () => void;
}

export type StoreOptions = SheetOptions & { backdropFrom: number | 'never' };
export type SheetState = typeof CLOSED;

const CLOSED = {
  isOpen: false,
  /** Open, or still on its way out. */
  isShown: false,
  index: 0,
  /** Where a free drag left the sheet, as a share of the largest snap point. */
  freeAt: undefined as number | undefined,
  params: undefined as unknown,
  /** Higher for the sheet that was opened later. */
  order: 0,
};

let opened = 0;

/** What was last asked of one sheet. The view follows this and reports when it gets there. */
export class SheetStore implements Entry {
  readonly state = createSignal(CLOSED);
  progress: unknown;
  /** Whether anything has asked for `progress`. */
  readonly isFollowed = createSignal(false);
  /** Checks that the sheet's content has added, each of which may veto a close. */
  readonly guards = new Set<(request: CloseRequest) => boolean>();
  hides: Entry['hides'] = [];
  keeps: Entry['keeps'] = [];
  cover: Entry['cover'];
  /** The sheets that this one is written inside. */
  outer: Entry[] = [];
  options: StoreOptions | undefined;
  /** Set while a view is mounted that will report the end of a close. */
  driver: { letGo(): void; pull(distance: number): void; drop(velocity: number): void } | undefined;
  /** What `dragBy` asked for before there was a driver. */
  pulled = 0;
  /** The control whose press opened the sheet. */
  opener: ViewRef | undefined;
  /** Differs from `isOpen` while a controlled sheet waits for its `open` prop. */
  isWanted = false;
  /** What the result waits for: on iOS, the dismissal of the Modal that the sheet was in. */
  readonly exit = createSignal<(() => Promise<void> | undefined) | null>(null);
  private request: OpenOptions = {};
  private result: unknown;
  private waiting: ((result: unknown) => void)[] = [];
  /** The answer that a close is waiting for. Only that to the last question counts. */
  private awaited: unknown;
  private isAnnounced = false;
  private settledAt = -1;

  get isOpen() {
    return this.state.get().isOpen;
  }

  get isModal() {
    const from = this.options?.backdropFrom ?? 'never';
    return from !== 'never' && this.state.get().index >= from;
  }

  /** Part of its screen, like the panel of a maps app: Back and other sheets pass it by. */
  get isFixture() {
    return this.options?.fixture ?? (!this.isModal && this.options?.dismissible === false);
  }

  update(changes: Partial<SheetState>) {
    this.state.set({ ...this.state.get(), ...changes });
    // What the stack derives depends on each sheet's state.
    stack.set(stack.get());
  }

  setOptions(options: StoreOptions, parent: SheetStore | null) {
    const isFirst = !this.options;
    this.options = options;
    this.outer = parent ? [parent, ...parent.outer] : [];
    if (isFirst && (options.open ?? (this.isOpen || options.defaultOpen))) this.follow(true);
  }

  connect(driver: SheetStore['driver']) {
    this.driver = driver;
    stack.set(stack.get());
    return () => {
      this.driver = undefined;
      if (this.state.get().isShown && !this.isOpen) this.finish();
    };
  }

  detach() {
    this.isWanted = false;
    this.awaited = undefined;
    this.finish();
    this.options = undefined;
  }

  open(request: OpenOptions): Promise<unknown> {
    if (!this.isOpen && !this.isWanted) this.resolve();
    const closed = new Promise((resolve) => this.waiting.push(resolve));
    this.request = request;
    this.result = undefined;
    this.awaited = undefined;
    this.driver?.letGo();
    this.ask(true);
    return closed;
  }

  dismiss(reason: CloseRequest['reason']) {
    if (this.options?.dismissible !== false) this.close(undefined, reason);
  }

  close(result?: unknown, reason: CloseRequest['reason'] = 'code') {
    // A second tap on the backdrop must not put the same question twice.
    if (!(this.isOpen || this.isWanted) || (this.awaited && reason !== 'code')) return;
    const request = { reason, result };
    const isUnguarded = [...this.guards].every((guard) => guard(request));
    const answer = isUnguarded && this.options?.onBeforeClose?.(request);
    const decide = (allowed: unknown) => {
      if (this.awaited === answer) {
        this.awaited = undefined;
        if (allowed !== false) {
          this.result = result;
          this.ask(false);
        }
      }
    };
    this.awaited = answer;
    if (answer && typeof answer === 'object') {
      answer.then(decide, (error) => {
        decide(false);
        console.error(error);
      });
    } else {
      decide(answer);
    }
  }

  private ask(open: boolean) {
    const isNews = open !== this.isWanted || open !== this.isOpen;
    this.isWanted = open;
    if (isNews) this.options?.onOpenChange?.(open);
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
    this.awaited = undefined;
    if (topSheet() === this) Keyboard.dismiss();
    this.pulled = 0;
    this.update({ isOpen: false });
    if (!this.isAnnounced || !this.driver) this.finish();
  }

  private show() {
    const { options, request, isOpen } = this;
    const current = this.state.get();
    const last = (options?.snapPoints?.length ?? Infinity) - 1;
    const index = request.index ?? (isOpen && this.isAnnounced ? undefined : options?.initialIndex);
    const joins = !isOpen || !this.isAnnounced || (!this.isFixture && topSheet() !== this);

    this.update({
      isOpen: true,
      isShown: true,
      index: Math.min(Math.max(Math.round(index ?? (isOpen ? current.index : 0)), 0), last),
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
        this.cover = request.scaleBackground ? new Animated.Value(0) : undefined;
        if (this.cover) this.isFollowed.set(true);
        this.keeps = request.mode === 'replace' ? this.outer : [];
        join(this, request.mode);
      }
      if (isFirst) options.onOpen?.();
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
    if (!this.isWanted) this.resolve();
    if (isAnnounced) {
      options?.onSettle?.(-1);
      options?.onClose?.();
    }
  }

  private resolve() {
    const { result } = this;
    const exited = this.exit.get()?.();
    this.waiting.splice(0).forEach((resolve) => resolve(exited?.then(() => result) ?? result));
    this.result = undefined;
  }
}
