import { useRef, useState, type ComponentRef } from 'react';
import { ScrollView, StyleSheet, View } from 'react-native';

import { orders, peaks } from '../peaks/peaks';
import { usePreferences } from '../preferences';
import { SheetButton } from '../sheets/kit/SheetButton';
import { SheetFlatList } from '../sheets/kit/SheetFlatList';
import { SheetRow } from '../sheets/kit/SheetRow';
import { TabsSheet, useTabsSheet } from '../sheets/tabs';

const PAGES = ['highest', 'lowest'] as const;

export function TabsDemo() {
  const { t } = usePreferences();
  const sheet = useTabsSheet();
  const pager = useRef<ComponentRef<typeof ScrollView>>(null);
  const [width, setWidth] = useState(0);

  return (
    <>
      <SheetRow label={t.demos.tabs} onPress={sheet.open} />
      <TabsSheet sheet={sheet}>
        <View style={styles.tabs}>
          {PAGES.map((page, index) => (
            <SheetButton
              key={page}
              tone="plain"
              label={t.orders[page]}
              onPress={() => pager.current?.scrollTo({ x: index * width })}
            />
          ))}
        </View>
        <ScrollView
          ref={pager}
          horizontal
          pagingEnabled
          onLayout={({ nativeEvent }) => setWidth(nativeEvent.layout.width)}
        >
          {PAGES.map((page) => (
            <View key={page} style={{ width, height: '100%' }}>
              <SheetFlatList
                testID={page}
                data={[...peaks].sort(orders[page])}
                renderItem={({ item }) => <SheetRow label={item.name} onPress={sheet.close} />}
              />
            </View>
          ))}
        </ScrollView>
      </TabsSheet>
    </>
  );
}

const styles = StyleSheet.create({
  tabs: { flexDirection: 'row', gap: 8, paddingBottom: 8 },
});
