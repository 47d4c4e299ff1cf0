import { StyleSheet, View } from 'react-native';

import { toOptions } from '../options';
import { usePreferences } from '../preferences';
import { SheetButton } from '../sheets/kit/SheetButton';
import { SheetRow } from '../sheets/kit/SheetRow';
import { PickerSheet, usePickerSheet } from '../sheets/picker';
import type { orders, Peak } from './peaks';

export interface Filter {
  region: Peak['region'] | 'all';
  order: keyof typeof orders;
}

interface FiltersProps {
  filter: Filter;
  onChange: (changes: Partial<Filter>) => void;
}

/** Two pickers, each with a link that replaces it with the other. */
export function Filters({ filter, onChange }: FiltersProps) {
  const { t } = usePreferences();
  const sheets = { region: usePickerSheet(), order: usePickerSheet() };

  async function pick(key: keyof Filter) {
    const options = toOptions(key === 'region' ? t.regions : t.orders);
    const params = { title: t[key], options, selected: [filter[key]] };
    const ids = await sheets[key].open({ mode: 'replace', params });
    if (ids) {
      onChange({ [key]: ids[0] });
    }
  }

  return (
    <View style={styles.filters}>
      <SheetButton tone="plain" label={t.regions[filter.region]} onPress={() => pick('region')} />
      <SheetButton tone="plain" label={t.orders[filter.order]} onPress={() => pick('order')} />
      <PickerSheet
        sheet={sheets.region}
        aria-label={t.region}
        footer={<SheetRow icon="→" label={t.order} onPress={() => pick('order')} />}
      />
      <PickerSheet
        sheet={sheets.order}
        aria-label={t.order}
        footer={<SheetRow icon="←" label={t.region} onPress={() => pick('region')} />}
      />
    </View>
  );
}

const styles = StyleSheet.create({
  filters: { flexDirection: 'row', gap: 10, paddingHorizontal: 20, paddingVertical: 12 },
});
