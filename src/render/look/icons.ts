import { PAPER } from '../../app/packageNames.js';
import type { App } from '../../app/types.js';
import { isIn } from '../../app/versions.js';
import type { Look } from '../../options/look.js';

const NAMES = ['bookmark', 'check', 'edit', 'home', 'settings', 'share', 'trash'];

/** What each set calls the icons of `kit/parts/Icon.tsx`, in their order. */
const SETS = {
  lucide: 'Bookmark Check Pencil House Settings Share Trash2',
  ionicons:
    'bookmark-outline checkmark create-outline home-outline settings-outline share-outline trash-outline',
  community:
    'bookmark-outline check pencil-outline home-outline cog-outline share-variant-outline delete-outline',
  material: 'bookmark check edit home settings share delete',
  apple: 'bookmark checkmark pencil house gearshape square.and.arrow.up trash',
};

const SCOPE = '@react-native-vector-icons';
const COMMUNITY = `${SCOPE}/material-design-icons`;

/** Packages whose default export draws a font's glyph by its name. */
const FONTS = [
  { name: '@expo/vector-icons', path: '/Ionicons', component: 'Ionicons', set: SETS.ionicons },
  { name: `${SCOPE}/ionicons`, path: '', component: 'Ionicons', set: SETS.ionicons },
  { name: COMMUNITY, path: '', component: 'MaterialDesignIcons', set: SETS.community },
  { name: `${SCOPE}/material-icons`, path: '', component: 'MaterialIcons', set: SETS.material },
];

const quoted = (set: string): string[] => set.split(' ').map((name) => `'${name}'`);
const iconsOf = (values: string[]): object =>
  Object.fromEntries(NAMES.map((name, at) => [name, values[at]]));

/** The data for `Icon.tsx` on the app's icon package. Nothing if it has none, and icons are drawn. */
export function iconView(app: App, { theme }: Look): object | undefined {
  const hasPaperFont = ['@expo/vector-icons', 'react-native-vector-icons', COMMUNITY].some((name) =>
    app.has(name),
  );
  if (theme === 'paper' && hasPaperFont && !isIn(app.version(PAPER), '<5.11')) {
    return { kind: 'paper', icons: iconsOf(quoted(SETS.community)) };
  }
  if (app.has('lucide-react-native')) {
    const hasHouse = !isIn(app.version('lucide-react-native'), '<0.398');
    const names = SETS.lucide.replace('House', hasHouse ? 'House' : 'Home').split(' ');
    return { kind: 'lucide', icons: iconsOf(names), imports: names.toSorted().join(', ') };
  }
  const font = FONTS.find(({ name }) => app.has(name));
  if (font) return { kind: 'font', font, icons: iconsOf(quoted(font.set)) };
  // Before SDK 55 it draws only on iOS.
  if (!app.has('expo-symbols') || !isIn(app.version('expo-symbols'), '>=55')) return undefined;
  const material = quoted(SETS.material);
  const symbols = quoted(SETS.apple).map(
    (ios, at) => `{ ios: ${ios}, android: ${material[at]}, web: ${material[at]} }`,
  );
  return { kind: 'symbols', icons: iconsOf(symbols) };
}
