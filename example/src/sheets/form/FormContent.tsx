import { useRef, useState } from 'react';
import { StyleSheet, View, type ViewProps } from 'react-native';

import { useSheet, useSheetParams } from '../kit';
import { SheetScrollView } from '../kit/reanimated/SheetScrollView';
import { Footer } from '../kit/Footer';
import { SheetButton } from '../kit/SheetButton';
import { SheetInput } from '../kit/SheetInput';
import { SheetText } from '../kit/SheetText';
import { useBeforeClose } from '../kit/useBeforeClose';
import type { FormSheetHandle } from './useFormSheet';

export function FormContent({ children, style }: ViewProps) {
  const sheet = useSheet<FormSheetHandle>();
  const saved = { name: '', email: '', ...useSheetParams(sheet) };
  const [name, setName] = useState(saved.name);
  const [email, setEmail] = useState(saved.email);
  const [isAsking, setIsAsking] = useState(false);
  const mayDiscard = useRef(false);
  const isChanged = name !== saved.name || email !== saved.email;

  useBeforeClose(({ result }) => {
    const mayClose = result !== undefined || !isChanged || mayDiscard.current;
    mayDiscard.current = false;
    setIsAsking((wasAsking) => wasAsking || !mayClose);
    return mayClose;
  });

  function discard() {
    mayDiscard.current = true;
    sheet.close();
  }

  return (
    <>
      <SheetScrollView contentContainerStyle={style}>
        <SheetText kind="title">Your details</SheetText>
        <SheetText kind="note" aria-hidden style={styles.label}>
          Name
        </SheetText>
        <SheetInput aria-label="Name" autoComplete="name" value={name} onChangeText={setName} />
        <SheetText kind="note" aria-hidden style={styles.label}>
          Email
        </SheetText>
        <SheetInput
          aria-label="Email"
          autoComplete="email"
          autoCapitalize="none"
          inputMode="email"
          value={email}
          onChangeText={setEmail}
        />
        {children}
      </SheetScrollView>
      <Footer style={styles.footer}>
        {isAsking ? (
          <View role="alert" style={styles.question}>
            <SheetText>Discard your changes?</SheetText>
            <SheetButton tone="danger" label="Discard" onPress={discard} />
            <SheetButton tone="plain" label="Keep editing" onPress={() => setIsAsking(false)} />
          </View>
        ) : (
          <SheetButton
            label="Save"
            disabled={!name.trim()}
            onPress={() => sheet.close({ name, email })}
          />
        )}
      </Footer>
    </>
  );
}

const styles = StyleSheet.create({
  label: { marginTop: 16, marginBottom: 6 },
  footer: { paddingHorizontal: 20, paddingVertical: 12 },
  question: { gap: 10 },
});
