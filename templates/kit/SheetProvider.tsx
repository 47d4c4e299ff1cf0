import { useState, type ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';

import { createHost, HostContext } from './host';
import { Outlets } from './Outlets';
import { Recede } from './Recede';
import { useSignal } from './signal';
import { coverAbove, modalSheets, stack } from './stack';

/** Sheets are drawn over this provider's children. Give a native modal screen one of its own. */
export function SheetProvider({ children }: { children?: ReactNode }) {
  const [host] = useState(createHost);
  const slots = useSignal(host, (current) => current);
  const isBlocked = useSignal(stack, (entries) =>
    slots.some(({ store }) => modalSheets(entries).pop() === store),
  );
  const isScaled = useSignal(stack, (entries) => coverAbove(entries, 0) !== undefined);

  return (
    <HostContext.Provider value={host}>
      <View style={[styles.fill, isScaled && styles.void]}>
        <Recede order={0} collapsable={false} aria-hidden={isBlocked} style={styles.fill}>
          {children}
        </Recede>
        <Outlets host={host} />
      </View>
    </HostContext.Provider>
  );
}

const styles = StyleSheet.create({
  fill: { flex: 1 },
  void: { backgroundColor: 'black' },
});
