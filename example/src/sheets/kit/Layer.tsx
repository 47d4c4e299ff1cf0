import { StyleSheet, type ViewProps } from 'react-native';

import { Recede } from './Recede';
import type { SheetStore } from './SheetStore';
import { useSignal } from './signal';

/** Fills its parent, above the sheets that were opened earlier. */
export function Layer({ store, ...props }: ViewProps & { store: SheetStore }) {
  const order = useSignal(store.state, (state) => state.order);
  return (
    <Recede
      order={order}
      style={[StyleSheet.absoluteFill, styles.layer, { zIndex: order }]}
      {...props}
    />
  );
}

const styles = StyleSheet.create({
  layer: { pointerEvents: 'box-none' },
});
