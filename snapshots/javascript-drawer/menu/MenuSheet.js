import { StyleSheet, View } from 'react-native';

import { animated } from '../kit/motion/animated';
import { Backdrop } from '../kit/parts/Backdrop';
import { CloseButton } from '../kit/parts/CloseButton';
import { GrabBar } from '../kit/parts/GrabBar';
import { Sheet } from '../kit/parts/Sheet';
import { Footer, Surface, Title } from '../kit/parts/Surface';
import { withRef } from '../kit/parts/withRef';
import { NativeModal } from '../kit/screen/NativeModal';
import { useSheetTheme } from '../kit/theme';
import { MenuContent } from './MenuContent';
import { useMenuSheet } from './useMenuSheet';

const settings = {
  engine: animated,
  presentation: NativeModal,
  position: 'left',
  snapPoints: [300],
  drag: 'anywhere',
  overdrag: 0.25,
  backdropFrom: 0,
  motion: { type: 'spring', stiffness: 330, damping: 36, mass: 1, delay: 0 },
};

function MenuSheetView({ children, handle, header, footer, style, ...props }) {
  const { colors } = useSheetTheme();

  return (
    <Sheet name="menu" label="Menu" title="Menu" settings={settings} {...props}>
      <Backdrop opacity={0.45} tap="close" style={{ backgroundColor: colors.backdrop }} />
      <Surface style={[styles.surface, { backgroundColor: colors.surface }, style]}>
        <GrabBar>{handle}</GrabBar>
        <View style={styles.topRow}>
          <Title style={[styles.topTitle, { color: colors.text }]} />
        </View>
        <CloseButton />
        <View style={styles.header}>{header}</View>
        <MenuContent style={styles.body}>{children}</MenuContent>
        <Footer style={styles.footer}>{footer}</Footer>
      </Surface>
    </Sheet>
  );
}

export const MenuSheet = withRef(MenuSheetView, useMenuSheet);

const styles = StyleSheet.create({
  surface: {
    borderRadius: 24,
    paddingTop: 48,
    boxShadow: '0 0 24px rgba(0, 0, 0, 0.18)',
  },
  topRow: {
    marginTop: -48,
    minHeight: 48,
    alignSelf: 'flex-start',
    paddingStart: 20,
    paddingEnd: 56,
  },
  topTitle: { marginTop: 17, marginBottom: 12, fontSize: 20, lineHeight: 28, fontWeight: '600' },
  header: { paddingHorizontal: 20 },
  body: { paddingHorizontal: 20, paddingBottom: 20 },
  footer: { paddingHorizontal: 20, paddingVertical: 12 },
});
