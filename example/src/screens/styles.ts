import { StyleSheet } from 'react-native';

export const screen = StyleSheet.create({
  fill: { flex: 1 },
  padded: { paddingHorizontal: 20 },
  stack: { gap: 12 },
  page: { flex: 1, gap: 4, padding: 20 },
});
