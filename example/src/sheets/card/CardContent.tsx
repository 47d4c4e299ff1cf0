import { StyleSheet, type ViewProps } from 'react-native';

import { useSheet, useSheetParams } from '../kit';
import { Body } from '../kit/parts/Body';
import { SheetButton } from '../kit/SheetButton';
import { SheetText } from '../kit/SheetText';
import type { CardSheetHandle } from './useCardSheet';

export function CardContent({ children, style }: ViewProps) {
  const sheet = useSheet<CardSheetHandle>();
  const { message = 'Your changes have been saved.', actionLabel = 'Continue' } =
    useSheetParams(sheet) ?? {};

  return (
    <Body contentContainerStyle={style}>
      <SheetText kind="note" style={styles.message}>
        {message}
      </SheetText>
      {children}
      <SheetButton label={actionLabel} onPress={() => sheet.close(true)} />
    </Body>
  );
}

const styles = StyleSheet.create({
  message: { marginBottom: 24 },
});
