import { useEffect, useLayoutEffect } from 'react';
import { Keyboard } from 'react-native';
import { useAnimatedReaction } from 'react-native-reanimated';

import { useControls, useLayout } from '../kit/motion/frame';
import { scheduleOnRN } from '../kit/motion/reanimated/runtime';
import { KeyboardLift } from '../kit/screen/KeyboardLift';
import { useOwner } from './context';

function blur(isDragged: number) {
  if (isDragged) Keyboard.dismiss();
}

function BlurOnDrag() {
  const { dragged } = useControls().driver;
  useAnimatedReaction(
    () => dragged.get(),
    (isDragged) => scheduleOnRN(blur, Number(isDragged)),
  );
  return null;
}

/** Moves the sheet for the keyboard of any input in it, and for no other. */
export function KeyboardFollower(props: { hasFocus: boolean; blursOnDrag: boolean }) {
  const { controller } = useOwner();
  const { lift, keyboard, shrunk } = useLayout();
  const isUp = keyboard > 0;

  useLayoutEffect(() => controller.measure('lift', lift), [controller, lift]);
  useEffect(() => controller.onKeyboard(isUp), [controller, isUp]);

  return (
    <>
      {/* The focus leaves before the keyboard does. */}
      {(props.hasFocus || keyboard + shrunk > 0) && <KeyboardLift />}
      {props.blursOnDrag && <BlurOnDrag />}
    </>
  );
}
