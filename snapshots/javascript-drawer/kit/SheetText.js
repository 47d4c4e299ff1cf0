import { StyleSheet, Text } from 'react-native';

import { useSheetTheme } from './theme';

export function SheetText({ kind = 'body', style, ...props }) {
  const { colors } = useSheetTheme();
  const color = kind === 'note' ? colors.muted : colors.text;

  return (
    <Text
      role={kind === 'title' ? 'heading' : undefined}
      {...props}
      style={[styles[kind], { color }, style]}
    />
  );
}

const styles = StyleSheet.create({
  title: { fontSize: 22, fontWeight: '700' },
  body: { fontSize: 17 },
  note: { fontSize: 15 },
});
