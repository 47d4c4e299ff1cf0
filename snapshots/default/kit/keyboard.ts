import { Dimensions, Keyboard, Platform, TextInput, type KeyboardEvent } from 'react-native';

import type { ScrollViewRef } from './FrameContext';
import type { ViewRef } from './types';

const INPUT_MARGIN = 16;

function topOf({ screenY, height }: KeyboardEvent['endCoordinates']): number {
  // With "Prefer Cross-Fade Transitions" on, iOS reports a position of 0.
  return screenY || Dimensions.get('window').height - height;
}

/** Reports where the keyboard's top edge is, now and as it moves: null while it is down. */
export function watchKeyboard(report: (top: number | null) => void): () => void {
  const isIOS = Platform.OS === 'ios';
  const show = Keyboard.addListener(isIOS ? 'keyboardWillShow' : 'keyboardDidShow', (event) =>
    report(topOf(event.endCoordinates)),
  );
  const hide = Keyboard.addListener(isIOS ? 'keyboardWillHide' : 'keyboardDidHide', () =>
    report(null),
  );
  const metrics = Keyboard.metrics();
  report(metrics ? topOf(metrics) : null);

  return () => {
    show.remove();
    hide.remove();
  };
}

export function revealInput(scroller: ScrollViewRef | null) {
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
