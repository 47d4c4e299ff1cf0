import {
  BottomSheetBackdrop,
  BottomSheetFlatList,
  BottomSheetModal,
  BottomSheetModalProvider,
} from '@gorhom/bottom-sheet';
import { useRef } from 'react';
import { GestureHandlerRootView } from 'react-native-gesture-handler';

import { list, Opener, Title } from './parts';

const SNAP_POINTS = ['50%', '90%'];

function Backdrop(props) {
  return <BottomSheetBackdrop {...props} appearsOnIndex={0} disappearsOnIndex={-1} />;
}

export function Root({ children }) {
  return (
    <GestureHandlerRootView>
      <BottomSheetModalProvider>{children}</BottomSheetModalProvider>
    </GestureHandlerRootView>
  );
}

export function Screen({ plain, hidden }) {
  const ref = useRef(null);
  return (
    <>
      <Opener
        open={() => ref.current.present()}
        close={() => ref.current.dismiss()}
        hidden={hidden}
      />
      <BottomSheetModal
        ref={ref}
        snapPoints={SNAP_POINTS}
        enableDynamicSizing={false}
        backdropComponent={Backdrop}
      >
        <Title />
        <BottomSheetFlatList {...list} data={plain ? [] : list.data} />
      </BottomSheetModal>
    </>
  );
}
