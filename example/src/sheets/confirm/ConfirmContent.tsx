import { StyleSheet, View, type ViewProps } from 'react-native';

import { useSheet, useSheetParams } from '../kit';
import { Body } from '../kit/parts/Body';
import { SheetButton } from '../kit/SheetButton';
import { SheetText } from '../kit/SheetText';
import type { ConfirmSheetHandle } from './useConfirmSheet';

export function ConfirmContent({ children, style }: ViewProps) {
  const sheet = useSheet<ConfirmSheetHandle>();
  const {
    message,
    confirmLabel = 'Yes',
    cancelLabel = 'No',
    destructive,
  } = useSheetParams(sheet) ?? {};

  return (
    <Body contentContainerStyle={style}>
      {message ? (
        <SheetText kind="note" style={styles.message}>
          {message}
        </SheetText>
      ) : null}
      {children}
      <View style={styles.buttons}>
        <SheetButton
          tone={destructive ? 'danger' : 'accent'}
          label={confirmLabel}
          onPress={() => sheet.close(true)}
        />
        <SheetButton tone="plain" label={cancelLabel} onPress={() => sheet.close(false)} />
      </View>
    </Body>
  );
}

const styles = StyleSheet.create({
  message: { marginBottom: 12 },
  buttons: { gap: 10, marginTop: 12 },
});
