import type { ComponentRef, ComponentType, Context, ReactNode, Ref, RefObject } from 'react';
import type { GestureResponderEvent, View, ViewProps } from 'react-native';

import type { Engine } from './engine';
import type { Motion, Position, SnapPoint } from './geometry';

export type ViewRef = ComponentRef<typeof View>;

export interface OpenOptions<Params = unknown> {
  index?: number;
  params?: Params;
  /** The sheet on top stays below (`push`), hides until this one closes (`switch`) or closes. */
  mode?: 'push' | 'switch' | 'replace';
  scaleBackground?: boolean;
}

export interface SheetHandle<Params = unknown, Result = unknown, Progress = unknown> {
  /** Resolves once the sheet has closed: with its result, or `undefined` if it was dismissed. */
  open(options?: OpenOptions<Params> | GestureResponderEvent): Promise<Result | undefined>;
  close(result?: Result | GestureResponderEvent): void;
  toggle(): void;
  /** Indexes count from the smallest snap point. A closed sheet opens. */
  snapTo(index: number): void;
  expand(): void;
  collapse(): void;
  /** Shows `distance` dp more of the sheet, or less if negative, and holds it until `release`. */
  dragBy(distance: number): void;
  /** `velocity` is in dp/s, positive towards open. */
  release(velocity?: number | GestureResponderEvent): void;
  /** 0 when closed, 1 at the largest snap point. */
  readonly progress: Progress;
}

export interface CloseRequest {
  reason: 'code' | 'swipe' | 'backdrop' | 'back' | 'button';
  result: unknown;
}

/** What a sheet's own file decides and a screen may override. */
interface SheetOptions {
  snapPoints?: readonly SnapPoint[];
  initialIndex?: number;
  defaultOpen?: boolean;
  /** When false, only code closes the sheet. */
  dismissible?: boolean;
  /** Keeps the content and its state while closed. */
  keepMounted?: boolean;
  /** Room to leave free below the status bar, in dp. */
  topInset?: number;
  /** Contexts to carry into the portal. App-wide providers and navigation need no listing. */
  contexts?: readonly Pick<Context<unknown>, '$$typeof'>[];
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

export interface SheetSettings extends SheetOptions {
  engine: Engine;
  presentation: ComponentType<PresentationProps>;
  position: Position;
  snapPoints: readonly SnapPoint[];
  drag: 'anywhere' | 'handle' | 'free' | 'none';
  motion: Motion;
  /** How much of a drag past the ends the sheet follows. 0 is a hard stop. */
  overdrag: number;
  /** The snap point from which the backdrop shows and the screen behind is blocked. */
  backdropFrom: number | 'never';
}

export interface SheetProps<Handle = SheetHandle> extends SheetOptions, ViewProps {
  sheet?: Handle;
  ref?: Ref<Handle>;
  /** Replaces the grab bar. `null` removes it. */
  handle?: ReactNode;
  header?: ReactNode;
  footer?: ReactNode;
}

export type StoreOptions = SheetProps & Pick<SheetSettings, 'snapPoints' | 'backdropFrom'>;

export interface PresentationProps {
  sheet: SheetHandle;
  label: string;
  contexts: SheetOptions['contexts'];
  /** Null while the sheet is closed. */
  children: ReactNode;
}
