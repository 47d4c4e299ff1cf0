import { useState, type ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';

import { HostContext, Recede, Slot, type Host } from './screen/Portal';
import { createSignal, useSignal } from './state/signal';
import { modalSheets, stack, type Entry } from './state/stack';

/** Sheets are drawn over this provider's children. Give a native modal screen one of its own. */
export function SheetProvider({ children }: { children?: ReactNode }) {
  const [host] = useState((): Host => createSignal([]));
  const slots = useSignal(host, (current) => current);
  const stores = slots.map(({ store }): Entry => store);
  const isBlocked = useSignal(stack, () => stores.some((store) => store === modalSheets().pop()));
  const cover = useSignal(stack, (all) => all.find((s) => s.cover && stores.includes(s))?.cover);

  return (
    <HostContext.Provider value={host}>
      <View style={[styles.fill, cover && styles.void]}>
        <Recede cover={cover} collapsable={false} aria-hidden={isBlocked} style={styles.fill}>
          {children}
        </Recede>
        {slots.map((slot) => (
          <Slot key={slot.id} slot={slot} />
        ))}
      </View>
    </HostContext.Provider>
  );
}

const styles = StyleSheet.create({
  fill: { flex: 1 },
  void: { backgroundColor: 'black' },
});
