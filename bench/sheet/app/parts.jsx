import { useEffect } from 'react';
import { Pressable, StyleSheet, Text, View } from 'react-native';

function renderItem({ item }) {
  return (
    <View style={styles.row}>
      <Text>{item}</Text>
    </View>
  );
}

export const list = {
  data: Array.from({ length: 1000 }, (_, index) => `Row ${index + 1}`),
  keyExtractor: (item) => item,
  renderItem,
};

/** Renders whenever the screen that owns the sheet does, and counts that. */
export function Opener({ open, close, hidden }) {
  useEffect(() => {
    globalThis.screenCommits = (globalThis.screenCommits ?? 0) + 1;
    globalThis.controls = { open, close };
  });

  return hidden ? null : (
    <Pressable testID="open" onPress={open} style={styles.row}>
      <Text>Open</Text>
    </Pressable>
  );
}

/** The finger drags here, and the sheet's position is read from here. */
export function Title() {
  return (
    <View testID="title" style={styles.row}>
      <Text>Title</Text>
    </View>
  );
}

const styles = StyleSheet.create({
  row: { height: 48, justifyContent: 'center', paddingHorizontal: 20 },
});
