import { BlurView } from 'expo-blur';
import type { ComponentRef } from 'react';
import { FlatList, StyleSheet, View, type FlatListProps } from 'react-native';

import type { SheetSettings } from '../kit';
import { reanimated } from '../kit/motion/reanimated/engine';
import { Backdrop } from '../kit/parts/Backdrop';
import { CloseButton } from '../kit/parts/CloseButton';
import { GrabBar } from '../kit/parts/GrabBar';
import { renderSheetScroll } from '../kit/parts/list/ReanimatedScrollView';
import { ListBody, splitProps, type PropsWithList } from '../kit/parts/list/ListBody';
import { Sheet } from '../kit/parts/Sheet';
import { Footer, Surface, Title } from '../kit/parts/Surface';
import { KeyboardLift } from '../kit/screen/KeyboardLift';
import { Portal } from '../kit/screen/Portal';
import { useSheetTheme } from '../kit/theme';
import type { PlacesSheetHandle } from './usePlacesSheet';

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

export type PlacesSheetProps<Item> = PropsWithList<
  PlacesSheetHandle,
  FlatListProps<Item>,
  ComponentRef<typeof FlatList<Item>>
>;

export function PlacesSheet<Item>({
  children,
  handle,
  header,
  footer,
  style,
  listRef,
  ...props
}: PlacesSheetProps<Item>) {
  const { colors, isDark } = useSheetTheme();
  const { sheetProps, listProps } = splitProps(props);

  return (
    <Sheet name="places" label="Places" settings={settings} {...sheetProps}>
      <Backdrop opacity={1} tap="close">
        <BlurView intensity={50} tint={isDark ? 'dark' : 'light'} style={StyleSheet.absoluteFill} />
      </Backdrop>
      <KeyboardLift />
      <Surface style={[styles.surface, { backgroundColor: colors.surface }, style]}>
        <GrabBar>{handle}</GrabBar>
        <View style={styles.topRow}>
          <Title style={[styles.topTitle, { color: colors.text }]} />
        </View>
        <CloseButton />
        <View style={styles.header}>{header}</View>
        <ListBody>
          {children}
          <FlatList
            ref={listRef}
            renderScrollComponent={renderSheetScroll}
            contentContainerStyle={styles.body}
            {...listProps}
          />
        </ListBody>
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
