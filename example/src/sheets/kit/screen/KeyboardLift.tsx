import { useEffect, useRef, useState } from 'react';
import { Dimensions, Keyboard, Platform, StatusBar, TextInput } from 'react-native';
import type { KeyboardEvent } from 'react-native';

import { useInsets } from '../insets';
import { useLayout, useViews, type ScrollViewRef } from '../motion/frame';
import type { ViewRef } from '../state/SheetStore';

const INPUT_MARGIN = 16;

function topOf({ screenY, height }: KeyboardEvent['endCoordinates']): number {
  // With "Prefer Cross-Fade Transitions" on, iOS reports a position of 0.
  return screenY || Dimensions.get('window').height - height;
}

/** Reports where the keyboard's top edge is, now and as it moves: null while it is down. */
function watchKeyboard(report: (top: number | null) => void): () => void {
  const tense = Platform.OS === 'ios' ? 'Will' : 'Did';
  const show = Keyboard.addListener(`keyboard${tense}Show`, (e) => report(topOf(e.endCoordinates)));
  const hide = Keyboard.addListener(`keyboard${tense}Hide`, () => report(null));
  const metrics = Keyboard.metrics();
  report(metrics ? topOf(metrics) : null);
  return () => [show, hide].forEach((listener) => listener.remove());
}

function revealInput(scroller: ScrollViewRef | null) {
  const input = TextInput.State.currentlyFocusedInput();
  const native = scroller as unknown as (ViewRef & { getInnerViewRef(): ViewRef | null }) | null;
  const content = native?.getInnerViewRef();
  if (input && content) {
    native?.measure((_x, _y, _width, viewport) => {
      const reveal = (_left: number, top: number, _right: number, height: number) =>
        scroller?.scrollTo({ y: Math.max(0, top + height + INPUT_MARGIN - viewport) });
      // Measuring fails for an input outside the scroller, which needs no revealing.
      input.measureLayout(content, reveal, () => {});
    });
  }
}

/** Keeps the sheet above the keyboard, by the overlap as measured and not by a declared mode. */
export function KeyboardLift() {
  const { width, height, hasLayout, keyboard, shrunk, measure } = useLayout();
  const { frameRef, scrollRef } = useViews();
  const isEdgeToEdge = useInsets().top > 0;
  const [keyboardTop, setKeyboardTop] = useState<number | null>(null);
  const tallest = useRef({ width, height: 0 });

  useEffect(() => watchKeyboard(setKeyboardTop), []);

  useEffect(() => {
    const before = tallest.current.width === width ? tallest.current.height : 0;
    tallest.current = { width, height: hasLayout ? Math.max(before, height) : 0 };
    if (keyboardTop === null) {
      return measure({ keyboard: 0, shrunk: 0 });
    }
    // Android counts the keyboard's position from the top of the screen, and a view's from the app's.
    const offset = Platform.OS === 'android' && !isEdgeToEdge ? (StatusBar.currentHeight ?? 0) : 0;
    let isCurrent = true;
    frameRef.current?.measure((_x, _y, _width, _height, _pageX, pageY) => {
      const overlap = pageY + offset + height - keyboardTop;
      if (isCurrent) {
        measure({ keyboard: Math.max(0, overlap), shrunk: Math.max(0, before - height) });
      }
    });
    return () => {
      isCurrent = false;
    };
  }, [keyboardTop, width, height, hasLayout, isEdgeToEdge, measure, frameRef]);

  useEffect(() => {
    if (keyboard + shrunk > 0) {
      revealInput(scrollRef.current);
    }
  }, [keyboard, shrunk, scrollRef]);

  return null;
}
