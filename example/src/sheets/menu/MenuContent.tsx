import { StyleSheet, type ViewProps } from 'react-native';

import { usePreferences } from '../../preferences';
import { useSheet, useSheetParams } from '../kit';
import { Body } from '../kit/parts/Body';
import { SheetRow } from '../kit/SheetRow';
import { SheetText } from '../kit/SheetText';
import { useSheetTheme } from '../kit/theme';
import type { MenuSheetHandle, MenuSheetResult } from './useMenuSheet';

const items: { id: MenuSheetResult; icon: string }[] = [
  { id: 'home', icon: '⌂' },
  { id: 'saved', icon: '☆' },
  { id: 'settings', icon: '☰' },
];

export function MenuContent({ children, style }: ViewProps) {
  const sheet = useSheet<MenuSheetHandle>();
  const { current } = useSheetParams(sheet) ?? {};
  const { colors } = useSheetTheme();
  const { t } = usePreferences();

  return (
    <Body contentContainerStyle={style}>
      <SheetText kind="title" style={styles.title}>
        {t.menu.title}
      </SheetText>
      {items.map(({ id, icon }) => (
        <SheetRow
          key={id}
          label={t.menu[id]}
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
