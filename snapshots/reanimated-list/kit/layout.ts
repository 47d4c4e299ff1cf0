import { I18nManager } from 'react-native';

import { clamp, CONTENT_CAP, resolvePoint, type Position } from './geometry';
import type { SheetSettings } from './types';

export const OPPOSITE = { bottom: 'top', top: 'bottom', left: 'right', right: 'left' } as const;

export interface Measures {
  width: number;
  height: number;
  /** False while the size is still a guess. */
  hasLayout: boolean;
  /** The content's own length. Undefined until it has been laid out. */
  content?: number;
  /** How much of the frame the keyboard covers. */
  keyboard: number;
  /** How much Android has shrunk the window to make room for the keyboard. */
  shrunk: number;
  /** The space around a floating sheet. */
  gap: number;
}

type Insets = Record<Position, number>;

/** Native swaps `left` and `right` in styles for right-to-left, but not in transforms or insets. */
function physical(side: Position): Position {
  const { isRTL, doLeftAndRightSwapInRTL = true } = I18nManager.getConstants();
  const swaps = isRTL && doLeftAndRightSwapInRTL && (side === 'left' || side === 'right');
  return swaps ? OPPOSITE[side] : side;
}

/** Turns the sheet's settings and what has been measured into dp. */
export function layOut(settings: SheetSettings, measures: Measures, insets: Insets) {
  const { position, snapPoints, topInset = 0 } = settings;
  const { width, height, content, keyboard, shrunk, gap } = measures;
  const edge = physical(position);
  const isVertical = edge === 'bottom' || edge === 'top';
  const safe = { ...insets, top: insets.top + topInset, bottom: Math.max(insets.bottom, keyboard) };

  const size = isVertical ? height : width;
  const fullSize = isVertical ? height + shrunk : width;
  const room = Math.max(1, size - safe[OPPOSITE[edge]] - gap);
  // The keyboard counts as part of a bottom sheet, so that one animation both opens and lifts it.
  const lift = edge === 'bottom' ? safe.bottom - insets.bottom : 0;
  /** The strip along the screen's edge in which there is no content. */
  const reserved = safe[edge] + gap;
  const natural = (content ?? size) + reserved - lift;
  const points = snapPoints
    .map((point) => clamp(resolvePoint(point, fullSize, natural) + lift, 1, room))
    .sort((a, b) => a - b);
  const fitsContent = snapPoints.includes('content');
  const largest = Math.max(...points);
  const limit = fitsContent ? Math.min(fullSize * CONTENT_CAP + lift, room) : largest;
  const length = Math.max(0, limit - reserved);

  return {
    ...measures,
    isVertical,
    /** 1 if the sheet opens along its axis, -1 if against it. */
    sign: edge === 'bottom' || edge === 'right' ? -1 : 1,
    size,
    /** The width that a top or bottom sheet may take. */
    breadth: width - 2 * (Math.max(safe.left, safe.right) + gap),
    safe,
    points,
    largest,
    reserved,
    fitsContent,
    isMeasured: !fitsContent || content !== undefined,
    /** The content's length, or its limit if it sizes the sheet. */
    length,
    /** The visible size at which all of the content shows. */
    extent: (fitsContent ? Math.min(content ?? length, length) : length) + reserved,
  };
}

export type Layout = ReturnType<typeof layOut>;
