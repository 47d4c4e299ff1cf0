import { useRoute, type RouteProp } from '@react-navigation/native';
import { StyleSheet, View } from 'react-native';

import type { Routes } from '../Navigation';
import { usePreferences } from '../preferences';
import { CardSheet, useCardSheet } from '../sheets/card';
import { SheetRow } from '../sheets/kit/SheetRow';
import { SheetText } from '../sheets/kit/SheetText';
import { screen } from './styles';

/** Reads the route, on the screen and in a sheet alike. */
function Height() {
  const { language } = usePreferences();
  const { metres } = useRoute<RouteProp<Routes, 'Peak'>>().params;
  return (
    <SheetText kind="title" style={styles.height}>
      {metres.toLocaleString(language)} m
    </SheetText>
  );
}

export function PeakScreen() {
  const { t } = usePreferences();
  const { name, region } = useRoute<RouteProp<Routes, 'Peak'>>().params;
  const card = useCardSheet();
  const params = { title: name, message: t.regions[region], actionLabel: t.done };

  return (
    <View style={screen.page}>
      <Height />
      <SheetRow icon="▲" label={t.demos.card} onPress={() => card.open({ params })} />
      <CardSheet sheet={card}>
        <Height />
      </CardSheet>
    </View>
  );
}

const styles = StyleSheet.create({
  height: { marginBottom: 16 },
});
