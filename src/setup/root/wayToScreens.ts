import { descendants } from '../../code/nodes.js';
import { sourceOf } from '../../code/values.js';
import { runsWhileStarting } from './conditions.js';
import { holdsOnlyScreens, isDecoration, isNavigator } from './elementKinds.js';
import { branchesOf, definitionsOf, outputOf, partOf, propsOf, tagOf } from './parts.js';
import type { Element, Part, Unknown } from './parts.js';

const PLACEHOLDER = /Splash|Load|Spinner|ActivityIndicator|Skeleton/;
/** A provider in one of these would serve one window, or scroll away. */
const MODAL_OR_SCROLLABLE = /(Modal|ScrollView|List)$/;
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
  if (part.kind === 'choice') return part.branches.some((each) => searchForScreens(each, depth));
  if (part.kind !== 'element' || /Modal$/.test(tagOf(part))) return false;
  if (isNavigator(part) || holdsOnlyScreens(part) || /NavigationContainer$/.test(tagOf(part)))
    return true;

  const inProps = [...propsOf(part).values()]
    .filter((value) => sourceOf(value).includes('.Navigator'))
    .flatMap((value) => partOf(value) ?? []);
  if ([...part.children, ...inProps].some((each) => searchForScreens(each, depth))) return true;
  const output = depth > 0 && part.children.length === 0 && outputOf(definitionsOf(part));
  return !!output && searchForScreens(output, depth - 1);
}

export const leadsToScreens = (part: Part): boolean => searchForScreens(part, SEARCH_DEPTH);

/** Undefined unless one of them stands out. */
export function siblingWithScreens(siblings: readonly Part[]): Part | undefined {
  if (siblings.length === 1) return siblings[0];
  const content = siblings.filter((part) => !isDecoration(part));
  const [main, ...others] = content.length === 1 ? content : siblings.filter(leadsToScreens);
  return others.length === 0 ? main : undefined;
}

function looksLikePlaceholder({ module, node }: Element | Unknown): boolean {
  const elements = descendants(node).filter((each) => each.type === 'JSXOpeningElement');
  const isNamedSo = elements.some(({ name }) => PLACEHOLDER.test(sourceOf({ module, node: name })));
  return isNamedSo && elements.filter(({ selfClosing }) => selfClosing).length <= 1;
}

/** What a part may be once the app has started: no splash screen, spinner or error page. */
export function branchesAfterStartUp(part: Part): (Element | Unknown)[] {
  const branches = branchesOf(part);
  if (branches.length === 1) return branches;
  const whileStarting = branches.map(runsWhileStarting);
  // `if (isReady) return <Main />;` leaves the end of the function to the time before.
  const endIsStartUp = whileStarting.includes(false);
  const isStartUp = (branch: Element | Unknown, index: number): boolean =>
    looksLikePlaceholder(branch) ||
    (whileStarting[index] ?? (endIsStartUp && index === branches.length - 1));

  const later = branches.filter((each, index) => !isStartUp(each, index) || leadsToScreens(each));
  return later.length > 0 ? later : branches;
}

export const mayHoldWholeApp = (part: Part): part is Element =>
  part.kind === 'element' && !isNavigator(part) && !MODAL_OR_SCROLLABLE.test(tagOf(part));
