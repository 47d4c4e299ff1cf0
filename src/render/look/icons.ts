import { PAPER } from '../../app/packageNames.js';
import type { App } from '../../app/types.js';
import { isIn } from '../../app/versions.js';
import type { Look } from '../../options/look.js';

const EXPO_ICONS = '@expo/vector-icons';
const SCOPE = '@react-native-vector-icons';
const COMMUNITY = `${SCOPE}/material-design-icons`;

/** Packages whose default export draws a font's glyph by its name. */
const FONTS = [
  { name: EXPO_ICONS, module: `${EXPO_ICONS}/Ionicons`, component: 'Ionicons' },
  { name: `${SCOPE}/ionicons`, component: 'Ionicons' },
  { name: COMMUNITY, component: 'MaterialDesignIcons' },
  { name: `${SCOPE}/material-icons`, component: 'MaterialIcons' },
];

/** The app's package of icons, for `Icon.tsx`. Nothing if it has none, and icons are drawn. */
export function iconsOf(app: App, { theme }: Look): object | undefined {
  const hasPaperFont = [EXPO_ICONS, 'react-native-vector-icons', COMMUNITY].some(app.has);
  if (theme === 'paper' && hasPaperFont && !isIn(app.version(PAPER), '<5.11'))
    return { kind: 'paper', component: 'PaperIcon' };
  if (app.has('lucide-react-native'))
    return { kind: 'lucide', hasHouse: !isIn(app.version('lucide-react-native'), '<0.398') };
  const font = FONTS.find(({ name }) => app.has(name));
  if (font) return { kind: 'font', module: font.name, ...font };
  // Before SDK 55 it draws only on iOS.
  const hasSymbols = app.has('expo-symbols') && isIn(app.version('expo-symbols'), '>=55');
  return hasSymbols ? { kind: 'symbols' } : undefined;
}
