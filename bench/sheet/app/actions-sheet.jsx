import { useRef } from 'react';
import ActionSheet, { FlatList } from 'react-native-actions-sheet';
import { GestureHandlerRootView } from 'react-native-gesture-handler';
import { SafeAreaProvider } from 'react-native-safe-area-context';

import { list, Opener, Title } from './parts';

// Its snap points are percentages of the sheet's own height.
const SNAP_POINTS = [(50 / 90) * 100, 100];
const CONTAINER = { height: '90%' };

export function Root({ children }) {
  return (
    <GestureHandlerRootView>
      <SafeAreaProvider>{children}</SafeAreaProvider>
    </GestureHandlerRootView>
  );
}

export function Screen({ plain, hidden }) {
  const ref = useRef(null);
  return (
    <>
      <Opener open={() => ref.current.show()} close={() => ref.current.hide()} hidden={hidden} />
      <ActionSheet ref={ref} gestureEnabled snapPoints={SNAP_POINTS} containerStyle={CONTAINER}>
        <Title />
        <FlatList {...list} data={plain ? [] : list.data} />
      </ActionSheet>
    </>
  );
}
