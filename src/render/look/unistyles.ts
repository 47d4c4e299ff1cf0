import { UNISTYLES } from '../../app/packageNames.js';
import type { Roles } from './colors.js';
import { colorIn, printProp, StyledSource } from './StyledSource.js';

/** A sheet's component or content, with its colours in Unistyles' `StyleSheet` where the theme has them. */
export function withUnistyles(text: string, roles: Roles | undefined): string {
  const source = new StyledSource(text);
  source.rewriteProps((prop) => {
    const entry = source.entries.get(prop.items[0]?.replace(/^styles\./, '') ?? '');
    if (!entry || !roles) return undefined;
    // On a phone the footer takes the surface's colour. In a browser a class does not tell it.
    if (prop.tag === 'Footer') entry.push(`_web: { backgroundColor: theme${roles.surface} }`);

    const items = prop.items.filter((item) => {
      const { property, role = '' } = colorIn(item) ?? {};
      if (roles[role]) entry.push(`${property}: theme${roles[role]}`);
      return !roles[role];
    });
    return printProp({ ...prop, items });
  });

  if (source.entries.size > 0) {
    source.removeImport('StyleSheet');
    source.addImport('StyleSheet', UNISTYLES);
  }
  return source.finish();
}
