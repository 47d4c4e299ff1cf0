import { View } from 'react-native';

import { usePreferences } from '../preferences';
import { FormSheet, useFormSheet } from '../sheets/form';
import { SheetRow } from '../sheets/kit/SheetRow';
import { SheetText } from '../sheets/kit/SheetText';
import { MenuSheet, useMenuSheet } from '../sheets/menu';
import { NoticeSheet, useNoticeSheet } from '../sheets/notice';
import { PickerSheet, usePickerSheet } from '../sheets/picker';
import { ChatDemo } from './ChatDemo';
import { GesturesDemo } from './GesturesDemo';
import { screen } from './styles';
import { TabsDemo } from './TabsDemo';

export function GalleryScreen() {
  const { t } = usePreferences();
  const form = useFormSheet();
  const picker = usePickerSheet();
  const menu = useMenuSheet();
  const notice = useNoticeSheet();

  return (
    <View style={screen.page}>
      <SheetRow label={t.demos.form} onPress={() => form.open({ scaleBackground: true })} />
      <SheetRow label={t.demos.list} onPress={() => picker.open({ params: { multiple: true } })} />
      <SheetRow label={t.demos.menu} onPress={() => menu.open({ params: { current: 'home' } })} />
      <SheetRow label={t.demos.notice} onPress={notice.open} />
      <GesturesDemo />
      <ChatDemo />
      <TabsDemo />

      <FormSheet sheet={form} />
      <PickerSheet sheet={picker} />
      <MenuSheet sheet={menu} />
      <NoticeSheet sheet={notice}>
        <SheetText>{t.notice}</SheetText>
      </NoticeSheet>
    </View>
  );
}
