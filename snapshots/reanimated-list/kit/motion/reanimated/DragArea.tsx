import { createContext, useContext, useMemo } from 'react';
import { View } from 'react-native';
import { GestureDetector } from 'react-native-gesture-handler';

import type { DragAreaProps } from '../driver';
import { useControls, useLayout } from '../frame';
import { useAreaGesture, type AreaGesture, type ScrollGesture } from './gestures';
import { createPan, type Offsets, type ReanimatedValue } from './pan';
import { askFirst } from './responder';

const OuterGestures = createContext<AreaGesture[]>([]);

/** How far a finger moves before a drag starts or fails, in place of the kit's own distances. */
export const PanOffsets = createContext<Offsets | null>(null);

export function DragArea({
  drag,
  scroll,
  children,
  ...props
}: DragAreaProps & { scroll?: ScrollGesture }) {
  const { driver } = useControls();
  const { isVertical, sign } = useLayout();
  const outer = useContext(OuterGestures);
  const offsets = useContext(PanOffsets);
  const depth = outer.length;
  const { pan, handlers } = useMemo(() => {
    const asking = askFirst({ drag, isVertical, sign });
    const area = { drag: asking.drag, depth, isVertical, sign, offsets };
    return { ...asking, pan: createPan(driver.value as ReanimatedValue, driver.drag, area) };
  }, [driver, drag, depth, isVertical, sign, offsets]);
  const gesture = useAreaGesture(pan, outer, scroll);
  const gestures = useMemo(() => [...outer, gesture], [outer, gesture]);

  return (
    <GestureDetector gesture={gesture} userSelect="auto">
      <View collapsable={false} {...handlers} {...props}>
        <OuterGestures.Provider value={gestures}>{children}</OuterGestures.Provider>
      </View>
    </GestureDetector>
  );
}
