import { useState } from 'react';
import { ScrollView, StyleSheet } from 'react-native';

import { PeakRow } from '../peaks/PeakRow';
import { peaks } from '../peaks/peaks';
import { usePreferences } from '../preferences';
import { BrowseSheet, useBrowseSheet } from '../sheets/browse';
import { NoDrag } from '../sheets/kit';
import { SheetButton } from '../sheets/kit/SheetButton';
import { SheetRow } from '../sheets/kit/SheetRow';
import { SheetText } from '../sheets/kit/SheetText';
import { useSheetTheme } from '../sheets/kit/theme';

export function GesturesDemo() {
  const { t } = usePreferences();
  const { colors } = useSheetTheme();
  const sheet = useBrowseSheet();
  const [rows, setRows] = useState(peaks);

  const widgets = (
    <>
      <ScrollView horizontal contentContainerStyle={styles.carousel}>
        {Object.entries(t.regions).map(([id, label]) => (
          <SheetButton
            key={id}
            tone="plain"
            label={label}
            onPress={() => setRows(peaks.filter(({ region }) => id === 'all' || region === id))}
          />
        ))}
      </ScrollView>
      <NoDrag style={[styles.pad, { borderColor: colors.handle }]}>
        <SheetText kind="note">{t.pad}</SheetText>
      </NoDrag>
    </>
  );

  return (
    <>
      <SheetRow label={t.demos.gestures} onPress={sheet.open} />
      <BrowseSheet
        sheet={sheet}
        title={t.peaks}
        footer={<SheetButton label={t.done} onPress={sheet.close} />}
        ListHeaderComponent={widgets}
        data={rows}
        keyExtractor={({ name }) => name}
        renderItem={({ item }) => <PeakRow peak={item} onPress={sheet.close} />}
        refreshing={false}
        onRefresh={() => setRows(peaks)}
      />
    </>
  );
}

const styles = StyleSheet.create({
  carousel: { gap: 8, paddingVertical: 12 },
  pad: { padding: 20, borderWidth: 1, borderStyle: 'dashed', borderRadius: 14 },
});
