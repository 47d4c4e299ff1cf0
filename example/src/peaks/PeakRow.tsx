import { Pressable, StyleSheet } from 'react-native';

import { usePreferences } from '../preferences';
import { SheetText } from '../sheets/kit/SheetText';
import { useSheetTheme } from '../sheets/kit/theme';
import { peaks, type Peak } from './peaks';

interface PeakRowProps {
  peak: Peak;
  isClimbed?: boolean;
  onPress: () => void;
}

export function PeakRow({ peak, isClimbed, onPress }: PeakRowProps) {
  const { language } = usePreferences();
  const { colors } = useSheetTheme();

  return (
    <Pressable role="button" onPress={onPress} style={[styles.row, { borderColor: colors.line }]}>
      <SheetText kind="note" style={styles.rank}>
        {peaks.indexOf(peak) + 1}
      </SheetText>
      <SheetText style={styles.name}>{isClimbed ? `${peak.name} ✓` : peak.name}</SheetText>
      <SheetText kind="note">{peak.metres.toLocaleString(language)} m</SheetText>
    </Pressable>
  );
}

const styles = StyleSheet.create({
  row: {
    minHeight: 56,
    flexDirection: 'row',
    alignItems: 'center',
    borderBottomWidth: StyleSheet.hairlineWidth,
  },
  rank: { width: 36 },
  name: { flex: 1 },
});
