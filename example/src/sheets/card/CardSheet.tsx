import { StyleSheet, View } from 'react-native';

import { useSheetParams, type SheetProps, type SheetSettings } from '../kit';
import { animated } from '../kit/motion/animated';
import { Backdrop } from '../kit/parts/Backdrop';
import { CloseButton } from '../kit/parts/CloseButton';
import { Floating } from '../kit/parts/Floating';
import { GrabBar } from '../kit/parts/GrabBar';
import { Gradient } from '../kit/parts/Gradient';
import { Sheet } from '../kit/parts/Sheet';
import { Footer, Surface, Title } from '../kit/parts/Surface';
import { Portal } from '../kit/screen/Portal';
import { useSheetTheme } from '../kit/theme';
import { CardContent } from './CardContent';
import { useCardSheet, type CardSheetHandle } from './useCardSheet';

const settings = {
  engine: animated,
  presentation: Portal,
  position: 'bottom',
  snapPoints: ['content'],
  drag: 'anywhere',
  overdrag: 0.25,
  backdropFrom: 0,
  motion: { type: 'timing', duration: 250, easing: [0.2, 0, 0, 1], delay: 0 },
} satisfies SheetSettings;

export type CardSheetProps = SheetProps<CardSheetHandle>;

export function CardSheet({ children, handle, header, footer, style, ...props }: CardSheetProps) {
  const { colors } = useSheetTheme();
  const ownSheet = useCardSheet();
  const sheet = props.sheet ?? ownSheet;
  const title = useSheetParams(sheet)?.title ?? props.title ?? 'All set';

  return (
    <Sheet name="card" label="Card" settings={settings} {...props} sheet={sheet} title={title}>
      <Backdrop opacity={0.8} tap="close">
        <Gradient color={colors.backdrop} />
      </Backdrop>
      <Floating gap={12} shape={[styles.surface, style]}>
        <Surface fade style={[styles.surface, { backgroundColor: colors.surface }, style]}>
          <GrabBar>{handle}</GrabBar>
          <View style={styles.topRow}>
            <Title style={[styles.topTitle, { color: colors.text }]} />
          </View>
          <CloseButton />
          <View style={styles.header}>{header}</View>
          <CardContent style={styles.body}>{children}</CardContent>
          <Footer style={styles.footer}>{footer}</Footer>
        </Surface>
      </Floating>
    </Sheet>
  );
}

const styles = StyleSheet.create({
  surface: {
    maxWidth: 640,
    borderRadius: 24,
  },
  topRow: { alignSelf: 'flex-start', paddingStart: 20, paddingEnd: 56 },
  topTitle: { marginTop: 17, marginBottom: 12, fontSize: 20, lineHeight: 28, fontWeight: '600' },
  header: { paddingHorizontal: 20 },
  body: { paddingHorizontal: 20, paddingBottom: 20 },
  footer: { paddingHorizontal: 20, paddingVertical: 12 },
});
