import { useEffect, useRef, useState } from 'react';
import { Platform, StatusBar } from 'react-native';

import { useFrame } from './FrameContext';
import { useInsets } from './insets';
import { revealInput, watchKeyboard } from './keyboard';

/** Keeps the sheet above the keyboard, by the overlap as measured and not by a declared mode. */
export function KeyboardLift() {
  const { layout, measure, frameRef, scrollRef } = useFrame();
  const { width, height, keyboard, shrunk } = layout;
  const isEdgeToEdge = useInsets().top > 0;
  const [keyboardTop, setKeyboardTop] = useState<number | null>(null);
  const tallest = useRef({ width, height: 0 });

  useEffect(() => watchKeyboard(setKeyboardTop), []);

  useEffect(() => {
    const before = tallest.current.width === width ? tallest.current.height : 0;
    tallest.current = { width, height: layout.hasLayout ? Math.max(before, height) : 0 };
    let isCurrent = true;

    function liftFrom(frameTop: number) {
      const overlap = keyboardTop === null ? 0 : frameTop + height - keyboardTop;
      const lost = keyboardTop === null ? 0 : before - height;
      if (isCurrent) {
        measure({ keyboard: Math.max(0, overlap), shrunk: Math.max(0, lost) });
      }
    }

    if (keyboardTop === null) {
      liftFrom(0);
    } else {
      // Android counts the keyboard's position from the top of the screen, and a view's from the app's.
      const statusBar =
        Platform.OS === 'android' && !isEdgeToEdge ? (StatusBar.currentHeight ?? 0) : 0;
      frameRef.current?.measure((_x, _y, _width, _height, _pageX, pageY) =>
        liftFrom(pageY + statusBar),
      );
    }
    return () => {
      isCurrent = false;
    };
  }, [keyboardTop, width, height, layout.hasLayout, isEdgeToEdge, measure, frameRef]);

  useEffect(() => {
    if (keyboard + shrunk > 0) {
      revealInput(scrollRef.current);
    }
  }, [keyboard, shrunk, scrollRef]);

  return null;
}
