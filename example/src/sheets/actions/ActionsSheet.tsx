import { StyleSheet, View } from 'react-native';

import { useSheetParams, type SheetProps, type SheetSettings } from '../kit';
import { animated } from '../kit/motion/animated';
import { Backdrop } from '../kit/parts/Backdrop';
import { CloseButton } from '../kit/parts/CloseButton';
import { GrabBar } from '../kit/parts/GrabBar';
import { Sheet } from '../kit/parts/Sheet';
import { Footer, Surface, Title } from '../kit/parts/Surface';
import { Portal } from '../kit/screen/Portal';
import { useSheetTheme } from '../kit/theme';
import { ActionsContent } from './ActionsContent';
import { useActionsSheet, type ActionsSheetHandle } from './useActionsSheet';

const settings = {
  engine: animated,
  presentation: Portal,
  position: 'bottom',
  snapPoints: ['content'],
  drag: 'anywhere',
  overdrag: 0.25,
  backdropFrom: 0,
  motion: { type: 'spring', stiffness: 330, damping: 36, mass: 1, delay: 0 },
} satisfies SheetSettings;

export type ActionsSheetProps = SheetProps<ActionsSheetHandle>;

export function ActionsSheet({
  children,
  handle,
  header,
  footer,
  style,
  ...props
}: ActionsSheetProps) {
  const { colors } = useSheetTheme();
  const ownSheet = useActionsSheet();
  const sheet = props.sheet ?? ownSheet;
  const title = useSheetParams(sheet)?.title ?? props.title;

  return (
    <Sheet
      name="actions"
      label="Actions"
      settings={settings}
      {...props}
      sheet={sheet}
      title={title}
    >
      <Backdrop opacity={0.45} tap="close" style={{ backgroundColor: colors.backdrop }} />
      <Surface style={[styles.surface, { backgroundColor: colors.surface }, style]}>
        <GrabBar>{handle}</GrabBar>
        <View style={styles.topRow}>
          <Title style={[styles.topTitle, { color: colors.text }]} />
        </View>
        <CloseButton />
        <View style={styles.header}>{header}</View>
        <ActionsContent style={styles.body}>{children}</ActionsContent>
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
