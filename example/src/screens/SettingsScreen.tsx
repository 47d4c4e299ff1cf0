import { View } from 'react-native';

import { toOptions } from '../options';
import { usePreferences } from '../preferences';
import { SheetRow } from '../sheets/kit/SheetRow';
import { PickerSheet, usePickerSheet } from '../sheets/picker';
import { screen } from './styles';

const LANGUAGES = { en: 'English', de: 'Deutsch' };

export function SettingsScreen() {
  const preferences = usePreferences();
  const { t, theme, language, change } = preferences;
  const picker = usePickerSheet();

  async function pick(key: 'theme' | 'language', labels: Record<string, string>) {
    const params = { title: t[key], options: toOptions(labels), selected: [preferences[key]] };
    const ids = await picker.open({ params });
    if (ids) {
      change({ [key]: ids[0] });
    }
  }

  return (
    <View style={screen.page}>
      <SheetRow label={`${t.theme}: ${t.themes[theme]}`} onPress={() => pick('theme', t.themes)} />
      <SheetRow
        label={`${t.language}: ${LANGUAGES[language]}`}
        onPress={() => pick('language', LANGUAGES)}
      />
      <PickerSheet sheet={picker} snapPoints={['content']} />
    </View>
  );
}
