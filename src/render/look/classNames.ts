import type { ColorClass } from './colors.js';
import { colorIn, printProp, StyledSource, type StyleProp } from './StyledSource.js';
import { utilityFor } from './utilities.js';

/** The elements that take classes under both NativeWind and Uniwind. */
const TAKES_CLASSES =
  /^(View|Title|Surface|Footer|Backdrop|Body|FlatList|Sheet(Text|Input|ScrollView)|\w+Content)$/;

export interface Classes {
  /** Without it, colours stay styles. */
  readonly color: ColorClass | undefined;
  /** What merges classes: the app's `cn`, or `twMerge`. */
  readonly merge: { readonly name: string; readonly from: string };
}

function colorClassFor(item: string, color: Classes['color']): string | undefined {
  const { property, role } = colorIn(item) ?? {};
  return role && color?.(property === 'color' ? 'text' : 'bg', role);
}

/** A kit part with its colours as classes. Its sizes are mechanics, and stay styles. */
export function withColorClasses(text: string, color: ColorClass): string {
  const source = new StyledSource(text);
  source.rewriteProps((prop) => {
    const [classes] = prop.items.flatMap((item) => colorClassFor(item, color) ?? []);
    const items = prop.items.filter((item) => !colorIn(item));
    return classes && `className="${classes}" ${printProp({ ...prop, items })}`;
  });
  return source.finish();
}

/** A sheet's component or content in classes. `keepsStyle` if the content's list takes none. */
export function withClassNames(
  text: string,
  { color, merge }: Classes,
  keepsStyle: boolean,
): string {
  const source = new StyledSource(text);
  // A shadow class falls downwards, out of sight, so a border marks the edge.
  const edge = `border ${color?.('border', 'line') ?? 'border-black/10'}`;
  const classesFor = (item: string): string | undefined =>
    source.entries
      .get(item.replace(/^styles\./, ''))
      ?.map((property) => (property.startsWith('boxShadow') ? edge : utilityFor(property)))
      .join(' ') ?? colorClassFor(item, color);

  function rewrite(prop: StyleProp): string | undefined {
    const { tag, name, items } = prop;
    if (!TAKES_CLASSES.test(tag) || (keepsStyle && tag.endsWith('Content'))) return undefined;
    const attribute = name.replace(/^style$/, 'className').replace(/Style$/, 'ClassName');
    if (`${items}` === 'style') {
      return `${attribute}={className}`;
    }
    const classes = items.flatMap((item) => classesFor(item) ?? []);
    // On a phone the footer takes the surface's colour. In a browser a class does not tell it.
    if (tag === 'Footer' && color) classes.push(color('web:bg', 'surface'));
    if (classes.length === 0) return undefined;
    const value =
      tag === 'Surface'
        ? `{${merge.name}('${classes.join(' ')}', className)}`
        : `"${classes.join(' ')}"`;
    const left = items.filter((item) => !classesFor(item));
    return `${attribute}=${value} ${printProp({ ...prop, items: left })}`;
  }

  source.rewriteProps(rewrite);
  if (source.text.includes('<Surface ')) {
    source.addImport(merge.name, merge.from);
    source.text = source.text.replace(/\bstyle, (?=(listRef, )?\.\.\.props)/, 'className, style, ');
  }
  if (source.text.includes('={className}')) {
    source.text = source.text.replace('{ children, style }', '{ children, className }');
  }
  if (color) {
    source.text = source.text.replace(
      /\bcolor=\{(.+?) \? colors\.(\w+) : undefined\}/g,
      (_, condition: string, role: string) =>
        `labelClassName={${condition} ? '${color('text', role)}' : undefined}`,
    );
  }
  return source.finish();
}
