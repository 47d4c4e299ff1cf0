import { StyleSheet, View } from 'react-native';

import { usePreferences } from '../../preferences';
import { useSheetParams, type SheetProps, type SheetSettings } from '../kit';
import { reanimated } from '../kit/motion/reanimated/engine';
import { GrabBar } from '../kit/parts/GrabBar';
import { Sheet } from '../kit/parts/Sheet';
import { Footer, Surface, Title } from '../kit/parts/Surface';
import { KeyboardLift } from '../kit/screen/KeyboardLift';
import { Inline } from '../kit/screen/Inline';
import { useSheetTheme } from '../kit/theme';
import { NearbyContent } from './NearbyContent';
import { useNearbySheet, type NearbySheetHandle } from './useNearbySheet';

const settings = {
  engine: reanimated,
  presentation: Inline,
  position: 'bottom',
  snapPoints: [140, '50%', '90%'],
  drag: 'anywhere',
  overdrag: 0.25,
  backdropFrom: 'never',
  defaultOpen: true,
  dismissible: false,
  motion: { type: 'spring', stiffness: 330, damping: 36, mass: 1, delay: 0 },
} satisfies SheetSettings;

export type NearbySheetProps = SheetProps<NearbySheetHandle>;

export function NearbySheet({
  children,
  handle,
  header,
  footer,
  style,
  ...props
}: NearbySheetProps) {
  const { colors } = useSheetTheme();
  const { t } = usePreferences();
  const ownSheet = useNearbySheet();
  const sheet = props.sheet ?? ownSheet;
  const title = useSheetParams(sheet)?.title ?? props.title ?? t.nearby.title;

  return (
    <Sheet name="nearby" label="Nearby" settings={settings} {...props} sheet={sheet} title={title}>
      <KeyboardLift />
      <Surface style={[styles.surface, { backgroundColor: colors.surface }, style]}>
        <GrabBar>{handle}</GrabBar>
        <View style={styles.topRow}>
          <Title style={[styles.topTitle, { color: colors.text }]} />
        </View>
        <View style={styles.header}>{header}</View>
        <NearbyContent style={styles.body}>{children}</NearbyContent>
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
