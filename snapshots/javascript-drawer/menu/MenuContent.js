import { useSheet, useSheetParams } from '../kit';
import { Body } from '../kit/parts/Body';
import { SheetRow } from '../kit/SheetRow';
import { useSheetTheme } from '../kit/theme';

const items = [
  { id: 'home', label: 'Home', icon: 'home' },
  { id: 'saved', label: 'Saved', icon: 'bookmark' },
  { id: 'settings', label: 'Settings', icon: 'settings' },
];

export function MenuContent({ children, style }) {
  const sheet = useSheet();
  const { current } = useSheetParams(sheet) ?? {};
  const { colors } = useSheetTheme();

  return (
    <Body contentContainerStyle={style}>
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
