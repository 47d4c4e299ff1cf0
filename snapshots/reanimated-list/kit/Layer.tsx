import { StyleSheet, type ViewProps } from 'react-native';

import { Recede } from './Recede';
import type { SheetStore } from './SheetStore';
import { useSignal } from './signal';
import { coverAbove, stack } from './stack';

/** Fills its parent, above the sheets that were opened earlier. */
export function Layer({ store, ...props }: ViewProps & { store: SheetStore }) {
  const order = useSignal(store.state, (state) => state.order);
  const cover = useSignal(stack, (entries) => coverAbove(entries, order));
  return (
    <Recede
      cover={cover}
      style={[StyleSheet.absoluteFill, styles.layer, { zIndex: order }]}
      {...props}
    />
  );
}

const styles = StyleSheet.create({
  layer: { pointerEvents: 'box-none' },
});
