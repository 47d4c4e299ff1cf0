import { Pressable, StyleSheet, Text, View } from 'react-native';

import { SheetText } from './SheetText';
import { useSheetTheme } from './theme';

export function SheetRow({ label, icon, color, ...props }) {
  const { colors } = useSheetTheme();
  const tint = { color: color ?? colors.text };

  return (
    <Pressable
      role="button"
      {...props}
      style={({ pressed }) => [styles.row, pressed && { backgroundColor: colors.fill }]}
    >
      {icon !== undefined && (
        <View aria-hidden style={styles.icon}>
          {typeof icon === 'string' ? <Text style={[styles.glyph, tint]}>{icon}</Text> : icon}
        </View>
      )}
      <SheetText style={[styles.label, tint]}>{label}</SheetText>
    </Pressable>
  );
}

const styles = StyleSheet.create({
  row: {
    minHeight: 52,
    flexDirection: 'row',
    alignItems: 'center',
    gap: 12,
    marginHorizontal: -8,
    padding: 8,
    borderRadius: 12,
  },
  icon: { minWidth: 28, alignItems: 'center' },
  glyph: { fontSize: 20 },
  label: { flex: 1 },
});
