import { StyleSheet, type ViewProps } from 'react-native';

import { usePreferences } from '../../preferences';
import { useSheet, useSheetState } from '../kit';
import { SheetScrollView } from '../kit/parts/list/ReanimatedScrollView';
import { SheetRow } from '../kit/SheetRow';
import { SheetText } from '../kit/SheetText';
import type { NearbySheetHandle } from './useNearbySheet';

export function NearbyContent({ children, style }: ViewProps) {
  const sheet = useSheet<NearbySheetHandle>();
  const { t } = usePreferences();
  const isPeeking = useSheetState(sheet).index === 0;

  return (
    <SheetScrollView contentContainerStyle={style}>
      <SheetText kind="note" style={styles.hint}>
        {isPeeking ? t.nearby.pull : t.nearby.pick}
      </SheetText>
      {t.nearby.places.map((place) => (
        <SheetRow key={place} label={place} onPress={sheet.collapse} />
      ))}
      {children}
    </SheetScrollView>
  );
}

const styles = StyleSheet.create({
  hint: { marginBottom: 16 },
});
