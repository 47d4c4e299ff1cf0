import type * as t from '@babel/types';
import { descendants } from '../source/ast.js';
import type { Code, Module } from '../source/Sources.js';
import { tagOf, type Element, type Part, type Unknown } from './parts.js';
import { importOf, provides, tagsAround } from './roles.js';
import { isPassage, lastingOptions, mainOf, partsWithin } from './spine.js';

/** Sibling nodes for a wrapper to go round. */
export interface Place {
  readonly module: Module;
  readonly runs: readonly (readonly t.Node[])[];
  /** What the wrapper would hold. */
  readonly parts: readonly Part[];
  /** The tags above it, from the root down. */
  readonly above: readonly Code[];
}

interface Descent {
  /** The sheets folder. */
  readonly dir: string;
  readonly above: readonly Code[];
  readonly seen: readonly Part[];
}

export function placeAround(part: Element | Unknown, above: readonly Code[] = []): Place {
  return { module: part.module, runs: [[part.node]], parts: [part], above };
}

/** A sheet that is mounted beside the screens needs the provider as much as they do. */
function holdsSheet(part: Part, dir: string): boolean {
  if (part.kind === 'choice') return part.options.some((option) => holdsSheet(option, dir));
  const { module } = part;
  return descendants(part.node).some((node) => {
    const from = node.type === 'JSXOpeningElement' && importOf({ module, node: node.name })?.from;
    const targets = from ? module.sources.targets(module.path, from) : [];
    return targets.some((path) => path.startsWith(`${dir}/`));
  });
}

function placesInElement(element: Element, descent: Descent): Place[] {
  const { dir, seen } = descent;
  // A file of another package is not this app's to edit.
  if (seen.includes(element) || element.module.path.startsWith('../')) return [];

  const above = [...descent.above, ...tagsAround(element)];
  const within = partsWithin(element);
  const main = mainOf(within);
  const leavesSheetOut = within.some((part) => part !== main && holdsSheet(part, dir));
  const deeper =
    main && !leavesSheetOut && placesIn(main, { dir, above, seen: [...seen, element] });
  if (deeper && deeper.length > 0) return deeper;

  const { module, content, children } = element;
  return provides(element) ? [{ module, runs: content, parts: children, above }] : [];
}

/** The places inside the innermost providers at or under `part`. None if it leads to no provider. */
function placesIn(part: Part, descent: Descent): Place[] {
  const options = lastingOptions(part);
  const places = options.map((each) => (isPassage(each) ? placesInElement(each, descent) : []));
  if (places.every(({ length }) => length === 0)) return [];

  // Only one option is on screen at a time, so each gets a provider of its own.
  const isOwn = options.every(({ module }) => !module.path.startsWith('../'));
  const withScreens = options.flatMap((option, index) => {
    const deeper = places[index] ?? [];
    const isRedirect = tagOf(option) === 'Redirect';
    return deeper.length > 0 || isRedirect ? deeper : [placeAround(option, descent.above)];
  });
  return isOwn ? withScreens : [];
}

/** Where `SheetProvider` goes: as far in as providers lie on the way from the root to the screens. */
export function providerPlaces(top: Element | Unknown, dir: string): Place[] {
  const places = placesIn(top, { dir, above: [], seen: [] });
  return places.length > 0 ? places : [placeAround(top)];
}
