import { useState } from 'react';
import { StyleSheet, View } from 'react-native';

import { usePreferences } from '../preferences';
import { BrowseSheet, useBrowseSheet } from '../sheets/browse';
import { SheetButton } from '../sheets/kit/SheetButton';
import { SheetInput } from '../sheets/kit/SheetInput';
import { SheetRow } from '../sheets/kit/SheetRow';
import { SheetText } from '../sheets/kit/SheetText';
import { screen } from './styles';

const DAYS = 60;

export function ChatDemo() {
  const { t } = usePreferences();
  const sheet = useBrowseSheet();
  const [draft, setDraft] = useState('');
  const [sent, setSent] = useState<string[]>([]);
  const older = Array.from({ length: DAYS }, (_, index) => t.chat.sample(DAYS - index));

  function send() {
    setSent([draft, ...sent]);
    setDraft('');
  }

  return (
    <>
      <SheetRow label={t.demos.chat} onPress={sheet.open} />
      <BrowseSheet
        sheet={sheet}
        inverted
        data={[...sent, ...older]}
        renderItem={({ item }) => <SheetText style={styles.message}>{item}</SheetText>}
        footer={
          <View style={styles.composer}>
            <SheetInput
              aria-label={t.chat.message}
              value={draft}
              onChangeText={setDraft}
              style={[screen.fill, styles.input]}
            />
            <SheetButton label={t.chat.send} disabled={!draft.trim()} onPress={send} />
          </View>
        }
      />
    </>
  );
}

const styles = StyleSheet.create({
  message: { paddingVertical: 10 },
  composer: { flexDirection: 'row', gap: 8 },
  input: { minWidth: 0 },
});
