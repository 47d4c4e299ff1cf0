import { StyleSheet, View } from 'react-native';

import type { SheetProps, SheetSettings } from '../kit';
import { reanimated } from '../kit/motion/reanimated/engine';
import { Backdrop } from '../kit/parts/Backdrop';
import { Body } from '../kit/parts/Body';
import { CloseButton } from '../kit/parts/CloseButton';
import { GrabBar } from '../kit/parts/GrabBar';
import { Sheet } from '../kit/parts/Sheet';
import { Footer, Surface, Title } from '../kit/parts/Surface';
import { KeyboardLift } from '../kit/screen/KeyboardLift';
import { Portal } from '../kit/screen/Portal';
import { useSheetTheme } from '../kit/theme';
import type { TabsSheetHandle } from './useTabsSheet';

const settings = {
  engine: reanimated,
  presentation: Portal,
  position: 'bottom',
  snapPoints: ['50%', '90%'],
  drag: 'anywhere',
  overdrag: 0.25,
  backdropFrom: 0,
  motion: { type: 'spring', stiffness: 330, damping: 36, mass: 1, delay: 0 },
} satisfies SheetSettings;

export type TabsSheetProps = SheetProps<TabsSheetHandle>;

export function TabsSheet({ children, handle, header, footer, style, ...props }: TabsSheetProps) {
  const { colors } = useSheetTheme();

  return (
    <Sheet name="tabs" label="Tabs" settings={settings} {...props}>
      <Backdrop opacity={0.45} tap="close" style={{ backgroundColor: colors.backdrop }} />
      <KeyboardLift />
      <Surface style={[styles.surface, { backgroundColor: colors.surface }, style]}>
        <GrabBar>{handle}</GrabBar>
        <View style={styles.topRow}>
          <Title style={[styles.topTitle, { color: colors.text }]} />
        </View>
        <CloseButton />
        <View style={styles.header}>{header}</View>
        <Body contentContainerStyle={styles.body}>{children}</Body>
        <Footer style={styles.footer}>{footer}</Footer>
      </Surface>
    </Sheet>
  );
}

const styles = StyleSheet.create({
  surface: {
    maxWidth: 640,
    borderRadius: 24,
    boxShadow: '0 0 24px rgba(0, 0, 0, 0.18)',
  },
  topRow: { alignSelf: 'flex-start', paddingStart: 20, paddingEnd: 56 },
  topTitle: { marginTop: 17, marginBottom: 12, fontSize: 20, lineHeight: 28, fontWeight: '600' },
  header: { paddingHorizontal: 20 },
  body: { paddingHorizontal: 20, paddingBottom: 20 },
  footer: { paddingHorizontal: 20, paddingVertical: 12 },
});
