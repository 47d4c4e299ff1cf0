// The first release wrote the kit as one flat folder. These tables say where its code is now.
import { withoutExtension } from '../../files/paths.js';
import type { Store } from '../../store/Store.js';

/** Each file that is gone, and the files that hold its code. What the user added goes to the first. */
export const SUCCESSORS: Readonly<Record<string, readonly [string, ...string[]]>> = {
  Backdrop: ['parts/Backdrop'],
  Body: ['parts/Body'],
  CloseButton: ['parts/CloseButton'],
  Floating: ['parts/Floating'],
  Footer: ['parts/Surface'],
  Frame: ['parts/Sheet'],
  FrameContext: ['motion/frame'],
  Gradient: ['parts/Gradient'],
  Handle: ['parts/GrabBar'],
  Inline: ['screen/Inline'],
  KeyboardExpand: ['screen/KeyboardExpand'],
  KeyboardLift: ['screen/KeyboardLift'],
  Layer: ['screen/Portal'],
  ModalRoot: ['screen/ModalRoot'],
  NativeModal: ['screen/NativeModal'],
  NoDrag: ['parts/Body'],
  Outlets: ['screen/Portal'],
  Portal: ['screen/Portal'],
  Recede: ['screen/Portal'],
  Sheet: ['parts/Sheet'],
  SheetStore: ['state/SheetStore'],
  Surface: ['parts/Surface'],
  Veto: ['state/SheetStore'],
  'animated/DragArea': ['motion/animated'],
  'animated/Follower': ['motion/animatedValue'],
  'animated/Follower.web': ['motion/animatedValue.web'],
  'animated/SheetScrollView': ['parts/list/AnimatedScrollView'],
  'animated/engine': ['motion/animatedValue', 'motion/animated'],
  driver: ['motion/driver'],
  engine: ['motion/driver', 'motion/track'],
  geometry: ['motion/geometry', 'state/SheetStore'],
  handle: ['state/handle'],
  host: ['screen/Portal'],
  keyboard: ['screen/KeyboardLift'],
  'keyboard.web': ['screen/KeyboardLift.web'],
  layout: ['motion/geometry', 'motion/frame'],
  'list/ListBody': ['parts/list/ListBody'],
  'list/handOff': ['parts/list/handOff', 'motion/geometry'],
  'list/useScroller': ['parts/list/useScroller', 'screen/useDialog'],
  navigation: ['screen/navigation'],
  page: ['screen/dom', 'motion/pointer'],
  props: ['parts/Sheet'],
  'reanimated/DragArea': ['motion/reanimated/DragArea'],
  'reanimated/Follower': ['motion/reanimated/Follower'],
  'reanimated/SheetScrollView': ['parts/list/ReanimatedScrollView'],
  'reanimated/engine': ['motion/reanimated/engine', 'motion/reanimated/pan'],
  'reanimated/gestures': ['motion/reanimated/gestures'],
  'reanimated/pan': ['motion/reanimated/pan'],
  'reanimated/runtime': ['motion/reanimated/runtime'],
  signal: ['state/signal'],
  stack: ['state/stack'],
  state: ['state/SheetStore'],
  types: ['state/SheetStore', 'state/handle', 'parts/Sheet', 'motion/frame'],
  useBinding: ['state/handle'],
  useDialog: ['screen/useDialog'],
  'useDialog.web': ['screen/useDialog.web'],
  useDriver: ['motion/frame'],
  useLayout: ['motion/frame'],
  withRef: ['parts/withRef'],
};

/** Top-level names that changed, by the file that declared them. */
export const RENAMED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Handle: { Handle: 'GrabBar' },
  Layer: { Layer: 'Stacked' },
  Outlets: { Outlet: 'Slot' },
  'animated/engine': { AnimatedMotor: 'AnimatedValue', createMotor: 'createValue' },
  engine: { Motor: 'EngineValue' },
  props: { OWN: 'SHEET_PROPS' },
  'reanimated/engine': { ReanimatedMotor: 'ReanimatedValue', createMotor: 'createValue' },
  useDriver: { useDriver: 'useGoal' },
  useLayout: { useLayout: 'useMeasures' },
};

/** Exports that are there under the same name or a new one, but take or give something else. */
export const RESHAPED: Readonly<Record<string, readonly string[]>> = {
  FrameContext: ['Dialog'],
  engine: ['FollowerProps'],
  host: ['Slot', 'modalHost'],
  stack: ['Entry', 'isAway', 'backdropShare', 'join'],
  types: ['PresentationProps'],
  useBinding: ['useBinding'],
  useDialog: ['useDialog'],
  useLayout: ['useLayout'],
};

/** Members that no import shows, and what stands in their place. */
const RETIRED_MEMBERS: readonly (readonly [pattern: RegExp, advice: string])[] = [
  [/\.motor\b/, 'driver.motor is now driver.value'],
  [/\.createMotor\b/, 'createMotor is now createValue'],
  [/\b(?:store|this|\))\.veto\b/, 'store.veto is gone; its guards are store.guards'],
  [/\b(?:store|this|\))\.isDismissible\b/, 'read store.options.dismissible for isDismissible'],
  [/\bstack\b[^;]*(\w\.store\b|\(\{ store\b)/, 'the stack now holds the stores themselves'],
  [/<[\w.]*Follower\b[^>]*\btracks=/, 'a Follower takes slide and fade in place of tracks'],
];

/** Where `text` uses such a member, if the `generated` text that it came from does not. */
export function retiredIn(text: string, generated = ''): { at: number; advice: string }[] {
  const code = text.replace(/^ *\/\/.*/gm, (comment) => ' '.repeat(comment.length));
  return RETIRED_MEMBERS.flatMap(([pattern, advice]) => {
    const at = code.search(pattern);
    return at === -1 || pattern.test(generated) ? [] : { at, advice };
  });
}

/** A kit file's path from the kit, without extension: the key of the tables above. */
export const stemOf = (path: string): string => withoutExtension(path).replace(/^kit\//, '');

export const isFlatKitFile = (path: string): boolean =>
  path.startsWith('kit/') && Object.hasOwn(SUCCESSORS, stemOf(path));

export const hasFlatKit = (store: Store): boolean => store.paths().some(isFlatKitFile);
