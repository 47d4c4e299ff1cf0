import { descendants } from '../source/ast.js';
import { runsWhileStarting } from '../source/conditions.js';
import { textOf } from '../source/Sources.js';
import { definitionsOf, optionsOf, outputOf, partOf, propsOf, tagOf } from './parts.js';
import type { Element, Part, Unknown } from './parts.js';
import { confines, holdsOnlyScreens, isDecoration, isNavigator } from './roles.js';

const PLACEHOLDER = /Splash|Load|Spinner|ActivityIndicator|Skeleton/;
/** In components. A navigator lies nearer than this to the siblings that it is told apart from. */
const SEARCH_DEPTH = 6;

/** What lies directly within an element: its children, or else what its component renders. */
export function partsWithin(element: Element): readonly Part[] {
  if (!element.children.every(isDecoration)) return element.children;
  const output = outputOf(definitionsOf(element));
  const takesChildren = element.children.length > 0 && !(output && leadsToScreens(output));
  return output && !takesChildren ? [output] : element.children;
}

function searchForScreens(part: Part, depth: number): boolean {
  if (part.kind === 'choice') return part.options.some((each) => searchForScreens(each, depth));
  if (part.kind !== 'element' || /Modal$/.test(tagOf(part))) return false;
  if (isNavigator(part) || holdsOnlyScreens(part) || /NavigationContainer$/.test(tagOf(part)))
    return true;

  const inProps = [...propsOf(part).values()]
    .filter((value) => textOf(value).includes('.Navigator'))
    .flatMap((value) => partOf(value) ?? []);
  if ([...part.children, ...inProps].some((each) => searchForScreens(each, depth))) return true;
  const output = depth > 0 && part.children.length === 0 && outputOf(definitionsOf(part));
  return !!output && searchForScreens(output, depth - 1);
}

export const leadsToScreens = (part: Part): boolean => searchForScreens(part, SEARCH_DEPTH);

/** The one among siblings that holds the app's screens, if one stands out. */
export function mainOf(siblings: readonly Part[]): Part | undefined {
  if (siblings.length === 1) return siblings[0];
  const content = siblings.filter((part) => !isDecoration(part));
  const [main, ...others] = content.length === 1 ? content : siblings.filter(leadsToScreens);
  return others.length === 0 ? main : undefined;
}

function looksLikePlaceholder({ module, node }: Element | Unknown): boolean {
  const elements = descendants(node).filter((each) => each.type === 'JSXOpeningElement');
  const isNamedSo = elements.some(({ name }) => PLACEHOLDER.test(textOf({ module, node: name })));
  return isNamedSo && elements.filter(({ selfClosing }) => selfClosing).length <= 1;
}

/** What a part may be once the app has started: no splash screen, spinner or error page. */
export function lastingOptions(part: Part): (Element | Unknown)[] {
  const options = optionsOf(part);
  if (options.length === 1) return options;
  const whileStarting = options.map(runsWhileStarting);
  // `if (isReady) return <Main />;` leaves the end of the function to the time before.
  const endIsPassing = whileStarting.includes(false);
  const isPassing = (option: Element | Unknown, index: number): boolean =>
    looksLikePlaceholder(option) ||
    (whileStarting[index] ?? (endIsPassing && index === options.length - 1));

  const lasting = options.filter((each, index) => !isPassing(each, index) || leadsToScreens(each));
  return lasting.length > 0 ? lasting : options;
}

/** Whether the whole app may still pass through what lies within. */
export const isPassage = (part: Part): part is Element =>
  part.kind === 'element' && !isNavigator(part) && !confines(part);
