import { createContext, useContext, type ComponentRef, type RefObject } from 'react';
import type { ScrollView } from 'react-native';

import type { Driver } from './driver';
import type { Drag } from './engine';
import type { Layout, Measures } from './layout';
import type { Options } from './Sheet';
import type { SheetStore } from './SheetStore';
import type { ViewRef } from './types';

export type ScrollViewRef = ComponentRef<typeof ScrollView>;

export interface FrameValue {
  store: SheetStore;
  options: Options;
  driver: Driver;
  /** What a drag on the content does: nothing, unless the sheet drags from anywhere. */
  contentDrag: Drag | null;
  layout: Layout;
  measure: (measures: Partial<Measures>) => void;
  index: number;
  /** The visible size at which the sheet rests, or will once it is open. */
  resting: number;
  isModal: boolean;
  isOpen: boolean;
  /** Open, and not hidden or covered by another sheet. */
  isActive: boolean;
  /** The one that Back and Escape close. */
  isTop: boolean;
  frameRef: RefObject<ViewRef | null>;
  contentRef: RefObject<ViewRef | null>;
  scrollRef: RefObject<ScrollViewRef | null>;
}

/** As much of a frame as it takes to behave like a dialog. */
export type Dialog = Pick<
  FrameValue,
  'store' | 'isModal' | 'isOpen' | 'isActive' | 'isTop' | 'frameRef' | 'contentRef'
> & { layout: Pick<Layout, 'isMeasured'>; driver: Pick<Driver, 'dragged'> };

export const FrameContext = createContext<FrameValue | null>(null);

export function useFrame(): FrameValue {
  const frame = useContext(FrameContext);
  if (!frame) {
    throw new Error('The parts of a sheet must be rendered inside <Sheet>.');
  }
  return frame;
}
