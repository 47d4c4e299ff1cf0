import { createContext, useContext, useMemo } from 'react';
import { View } from 'react-native';
import { GestureDetector } from 'react-native-gesture-handler';

import type { DragAreaProps } from '../driver';
import { useControls, useLayout } from '../frame';
import { useAreaGesture, type AreaGesture, type ScrollGesture } from './gestures';
import { createPan, type ReanimatedValue } from './pan';

const OuterGestures = createContext<AreaGesture[]>([]);

export function DragArea({
  drag,
  scroll,
  children,
  ...props
}: DragAreaProps & { scroll?: ScrollGesture }) {
  const { driver } = useControls();
  const { isVertical, sign } = useLayout();
  const outer = useContext(OuterGestures);
  const depth = outer.length;
  const pan = useMemo(
    () =>
      createPan(driver.value as ReanimatedValue, driver.drag, { drag, depth, isVertical, sign }),
    [driver, drag, depth, isVertical, sign],
  );
  const gesture = useAreaGesture(pan, outer, scroll);
  const gestures = useMemo(() => [...outer, gesture], [outer, gesture]);

  return (
    <GestureDetector gesture={gesture}>
      <View collapsable={false} {...props}>
        <OuterGestures.Provider value={gestures}>{children}</OuterGestures.Provider>
      </View>
    </GestureDetector>
  );
}
