import { StyleSheet } from 'react-native';

import { useSheet, useSheetParams } from '../kit';
import { Body } from '../kit/parts/Body';
import { SheetRow } from '../kit/SheetRow';
import { SheetText } from '../kit/SheetText';
import { useSheetTheme } from '../kit/theme';

const items = [
  { id: 'home', label: 'Home', icon: '⌂' },
  { id: 'saved', label: 'Saved', icon: '☆' },
  { id: 'settings', label: 'Settings', icon: '☰' },
];

export function MenuContent({ children, style }) {
  const sheet = useSheet();
  const { current } = useSheetParams(sheet) ?? {};
  const { colors } = useSheetTheme();

  return (
    <Body contentContainerStyle={style}>
      <SheetText kind="title" style={styles.title}>
        Menu
      </SheetText>
      {items.map(({ id, label, icon }) => (
        <SheetRow
          key={id}
          label={label}
          icon={icon}
          color={id === current ? colors.accent : undefined}
          accessibilityState={{ selected: id === current }}
          onPress={() => sheet.close(id)}
        />
      ))}
      {children}
    </Body>
  );
}

const styles = StyleSheet.create({
  title: { marginBottom: 12 },
});
