import type { NativeStackScreenProps } from '@react-navigation/native-stack';
import { useState } from 'react';
import { FlatList, View } from 'react-native';

import type { Routes } from '../Navigation';
import { Filters, type Filter } from '../peaks/Filters';
import { PeakRow } from '../peaks/PeakRow';
import { orders, peaks, type Peak } from '../peaks/peaks';
import { usePreferences } from '../preferences';
import { ActionsSheet, useActionsSheet } from '../sheets/actions';
import { ConfirmSheet, useConfirmSheet } from '../sheets/confirm';
import { screen } from './styles';

export function PeaksScreen({ navigation }: NativeStackScreenProps<Routes, 'List'>) {
  const { t } = usePreferences();
  const actions = useActionsSheet();
  const confirm = useConfirmSheet();
  const [kept, setKept] = useState(peaks);
  const [climbed, setClimbed] = useState<Peak[]>([]);
  const [filter, setFilter] = useState<Filter>({ region: 'all', order: 'highest' });
  const shown = kept
    .filter(({ region }) => filter.region === 'all' || region === filter.region)
    .sort(orders[filter.order]);

  async function remove(peak: Peak) {
    const params = {
      title: t.removeQuestion(peak.name),
      message: t.removeMessage,
      confirmLabel: t.remove,
      cancelLabel: t.cancel,
      destructive: true,
    };
    if (await confirm.open({ params })) {
      setKept((current) => current.filter((other) => other !== peak));
    }
  }

  async function act(peak: Peak) {
    const action = await actions.open({ params: { title: peak.name } });
    if (action === 'details') {
      navigation.navigate('Peak', peak);
    } else if (action === 'climbed') {
      setClimbed((current) => [...current, peak]);
    } else if (action === 'remove') {
      await remove(peak);
    }
  }

  return (
    <View style={screen.fill}>
      <Filters
        filter={filter}
        onChange={(changes) => setFilter((current) => ({ ...current, ...changes }))}
      />
      <FlatList
        data={shown}
        keyExtractor={({ name }) => name}
        contentContainerStyle={screen.padded}
        renderItem={({ item }) => (
          <PeakRow peak={item} isClimbed={climbed.includes(item)} onPress={() => act(item)} />
        )}
      />
      <ActionsSheet sheet={actions} />
      <ConfirmSheet sheet={confirm} />
    </View>
  );
}
