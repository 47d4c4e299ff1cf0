import { useRef, useState } from 'react';
import { Dimensions, StyleSheet, View } from 'react-native';

import { storeOf } from './handle';
import { useSignal } from './signal';
import { isTopModal, stack } from './stack';
import type { PresentationProps, ViewRef } from './types';
import { Margins } from './useLayout';

/** Draws the sheet within its parent view. */
export function Inline({ sheet, children }: PresentationProps) {
  const store = storeOf(sheet);
  const ref = useRef<ViewRef>(null);
  const order = useSignal(store.state, (state) => state.order);
  const isModal = useSignal(stack, (entries) => isTopModal(entries, store));
  const [margins, setMargins] = useState({ top: 0, bottom: 0 });

  function onLayout() {
    ref.current?.measureInWindow((_x, top, _width, height) => {
      const bottom = Dimensions.get('window').height - top - height;
      setMargins({ top: Math.max(0, top), bottom: Math.max(0, bottom) });
    });
  }

  return children ? (
    <View
      ref={ref}
      onLayout={onLayout}
      accessibilityViewIsModal={isModal}
      style={[StyleSheet.absoluteFill, styles.layer, { zIndex: order }]}
    >
      <Margins.Provider value={margins}>{children}</Margins.Provider>
    </View>
  ) : null;
}

const styles = StyleSheet.create({
  layer: { pointerEvents: 'box-none' },
});
