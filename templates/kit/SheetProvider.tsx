'use no memo'; // #compiler

import { useRef, useState, type ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';

import { useInsets } from './insets';
import { InsetsContext, ProviderRef } from './motion/frame';
import { HostContext, Recede, Slot, type Host } from './screen/Portal';
import { createSignal, useSignal } from './state/signal';
import { modalSheets, stack, type Entry } from './state/stack';

/** Sheets are drawn over this provider's children. Give a native modal screen one of its own. */
export function SheetProvider({ children }: { children?: ReactNode }) {
  const ref = useRef(null);
  const insets = useInsets();
  const [host] = useState((): Host => createSignal([]));
  const slots = useSignal(host, (current) => current);
  const stores = slots.map(({ store }): Entry => store);
  // A sheet in a Modal has an empty slot here, and the Modal is among the children.
  const top = useSignal(stack, () => modalSheets().pop());
  const isBlocked = slots.some((slot) => slot.store === top && !!slot.committed.get());
  const cover = useSignal(stack, (all) => all.find((s) => s.cover && stores.includes(s))?.cover);

  return (
    <HostContext.Provider value={host}>
      <ProviderRef.Provider value={ref}>
        <View ref={ref} style={[styles.fill, cover && styles.void]}>
          <Recede cover={cover} collapsable={false} aria-hidden={isBlocked} style={styles.fill}>
            {children}
          </Recede>
          <InsetsContext.Provider value={insets}>
            {slots.map((slot) => (
              <Slot key={slot.id} slot={slot} />
            ))}
          </InsetsContext.Provider>
        </View>
      </ProviderRef.Provider>
    </HostContext.Provider>
  );
}

const styles = StyleSheet.create({
  fill: { flex: 1 },
  void: { backgroundColor: 'black' },
});
