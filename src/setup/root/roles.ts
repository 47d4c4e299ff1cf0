import { GESTURE_HANDLER } from '../../app/packageNames.js';
import { bindingOf, type Imported } from '../source/bindings.js';
import { componentsOf } from '../source/components.js';
import { makersOf } from '../source/makers.js';
import { textOf, type Code } from '../source/Sources.js';
import { definitionsOf, optionsOf, outputOf, propsOf, tagOf } from './parts.js';
import type { Element, Part } from './parts.js';
import { GESTURE_ROOT, PROVIDER, PROVIDER_SPECIFIER } from './wrappers.js';

const PROVIDES =
  /(Providers?|Context|Gate|^Theme|RecoilRoot|Navigation\w*Container|GestureHandlerRootView|StrictMode)$/;
const NAVIGATES = /Navigat(or|ion)$|^(\w*Router|Routes|Slot|(Js)?Stack|\w*Tabs|Drawer|ExpoRoot)$/;
const DECORATES =
  /StatusBar|SystemBars|NavigationBar|Toast|Snack|Flash|Splash|Modal|Dialog|Alert|Overlay|Banner|Portal|Dev[tT]ools|DevMenu|Listener|Handler|Manager|Observer|Notifi|Head$|Config$/;
/** A provider in one of these would serve one window, or scroll away. */
const CONFINES = /(Modal|ScrollView|List)$/;
const GROUPS = /^$|Fragment$|\.(Group|Protected)$/;
const MAX_WRAPPERS = 8;

/** Where a tag, or the object that it belongs to, is imported from. */
export function importOf(tag: Code): Imported | undefined {
  const binding = bindingOf(textOf(tag).split('.')[0] ?? '', tag);
  return binding?.kind === 'import' ? binding : undefined;
}

export type Wrapper = typeof PROVIDER | typeof GESTURE_ROOT;

function isImported(tag: Code, wrapper: Wrapper): boolean {
  const { name, from = '' } = importOf(tag) ?? {};
  if (wrapper === PROVIDER) return name === PROVIDER && PROVIDER_SPECIFIER.test(from);
  const member = textOf(tag).split('.')[1] ?? name;
  return from === GESTURE_HANDLER && (member === wrapper || member === 'gestureHandlerRootHOC');
}

/** The wrapper itself, or the app's styled form of the gesture root. */
export function isWrapper(tag: Code, wrapper: Wrapper): boolean {
  if (isImported(tag, wrapper)) return true;
  if (wrapper !== GESTURE_ROOT || !/Gesture|Root/.test(textOf(tag))) return false;
  return makersOf(tag).some(({ module, node }) =>
    node.arguments.some((given) => isImported({ module, node: given }, wrapper)),
  );
}

export const isProviderTag = (tag: Code): boolean =>
  PROVIDES.test(textOf(tag)) || PROVIDES.test(importOf(tag)?.name ?? '');

/** The tags from `part` down to where its component puts `children`. */
function tagsToChildren(part: Part | undefined, depth: number): Code[] | undefined {
  for (const option of part ? optionsOf(part).toReversed() : []) {
    if (option.kind === 'children') return [];
    if (option.kind !== 'element') continue;
    const below = option.children.map((child) => tagsToChildren(child, depth)).find(Boolean);
    const handsOn = /\{\s*\.\.\.(props|rest)\s*\}\s*\/>$/.test(textOf(option));
    if (below || handsOn) return [...tagsAround(option, depth + 1), ...(below ?? [])];
  }
  return undefined;
}

/** All that an element puts round its children, the outermost first: `<Providers>` is many. */
export function tagsAround({ tags }: Element, depth = 0): Code[] {
  if (depth > MAX_WRAPPERS) return [...tags];
  return tags.flatMap((tag) => [
    tag,
    ...(tagsToChildren(outputOf(componentsOf(tag)), depth) ?? []),
  ]);
}

/** A screen's own `SheetProvider` is no reason to put the app's one further in. */
export const provides = (element: Element): boolean =>
  element.children.length > 0 &&
  element.content.length > 0 &&
  tagsAround(element).some(
    (tag) => (isProviderTag(tag) || isWrapper(tag, GESTURE_ROOT)) && !isWrapper(tag, PROVIDER),
  );

export const confines = (element: Element): boolean => CONFINES.test(tagOf(element));

/** The `Screen` elements of a navigator, through groups and conditions. */
export function screensOf({ children }: Element): Element[] {
  return children.flatMap(optionsOf).flatMap((child) => {
    if (child.kind !== 'element') return [];
    if (/\.Screen$|^Route$/.test(tagOf(child))) return [child];
    return GROUPS.test(tagOf(child)) ? screensOf(child) : [];
  });
}

/** Whatever its name, this is a navigator or the app's own wrapper of one. */
export function holdsOnlyScreens(element: Element): boolean {
  const isScreens = (child: Part): boolean =>
    screensOf({ ...element, children: [child] }).length > 0;
  const { children } = element;
  return !GROUPS.test(tagOf(element)) && children.length > 0 && children.every(isScreens);
}

/** Under a navigator the app divides into screens. */
export function isNavigator(element: Element): boolean {
  if (element.role) return element.role === 'navigator';
  const [tag] = element.tags;
  if (!tag || definitionsOf(element).length > 0) return false;
  // Tamagui and NativeBase have a Stack too.
  const isLayout = /tamagui|native-base|gluestack/.test(importOf(tag)?.from ?? '');
  const holdsScreens =
    !isProviderTag(tag) && (propsOf(element).has('screenOptions') || holdsOnlyScreens(element));
  return holdsScreens || (NAVIGATES.test(textOf(tag)) && !isLayout);
}

/** A status bar, a toast host or a component that only runs an effect. */
export function isDecoration(part: Part): boolean {
  if (part.kind === 'choice') return part.options.every(isDecoration);
  if (part.kind !== 'element' || isNavigator(part) || holdsOnlyScreens(part)) return false;
  if (/Modal$|\.Screen$/.test(tagOf(part))) return true;
  if (part.children.length > 0) return part.children.every(isDecoration);
  if (DECORATES.test(tagOf(part))) return true;
  const definitions = definitionsOf(part);
  return definitions.length > 0 && outputOf(definitions) === undefined;
}
