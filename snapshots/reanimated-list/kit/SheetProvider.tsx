import { useState, type ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';

import { createHost, homes, HostContext } from './host';
import { Outlets } from './Outlets';
import { Recede } from './Recede';
import { useSignal } from './signal';
import { isTopModal, stack } from './stack';

/** Sheets are drawn over this provider's children. Give a native modal screen one of its own. */
export function SheetProvider({ children }: { children?: ReactNode }) {
  const [host] = useState(createHost);
  const slots = useSignal(host, (current) => current);
  const isBlocked = useSignal(stack, (entries) =>
    slots.some(({ store }) => isTopModal(entries, store)),
  );
  const cover = useSignal(
    stack,
    (entries) => entries.find((entry) => entry.cover && homes.get(entry.store) === host)?.cover,
  );

  return (
    <HostContext.Provider value={host}>
      <View style={[styles.fill, cover && styles.void]}>
        <Recede cover={cover} collapsable={false} aria-hidden={isBlocked} style={styles.fill}>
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
