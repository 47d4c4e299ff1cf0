import { createContext, useContext, useLayoutEffect, useMemo, useState } from 'react';
import type { Context, ReactElement, ReactNode } from 'react';
import { Animated, StyleSheet, type ViewProps } from 'react-native';

import type { PresentationProps } from '../motion/frame';
import type { SheetStore } from '../state/SheetStore';
import { createSignal, useSignal, type Signal } from '../state/signal';
import { isAbove, stack, type Entry } from '../state/stack';
import { navigationContexts } from './navigation';

const SCALE = 0.92;
const RADIUS = 24;

/** Where portals draw: one slot for each sheet. */
export type Host = Signal<readonly ReturnType<typeof createSlot>[]>;
export const HostContext = createContext<Host | null>(null);

/** Nothing can show above a `Modal`, so while there is one it hosts each sheet from `order` on. */
export const modalHost = createSignal<{ host: Host; order: number } | null>(null);

let slots = 0;

function createSlot(store: SheetStore) {
  /** What the sheet rendered last, which may not have been committed yet. */
  const rendered = createSignal<ReactNode>(null);
  return { id: slots++, store, rendered, committed: createSignal<ReactNode>(null) };
}

/** Draws the sheet over the whole app, in the nearest `SheetProvider`. */
export function Portal({ store, label, contexts = [], children }: PresentationProps) {
  const nearest = useContext(HostContext);
  const order = useSignal(store.state, (state) => (state.isShown ? state.order : 0));
  const inModal = useSignal(modalHost, (modal) => (modal && order >= modal.order ? modal : null));
  const host = inModal?.host ?? nearest;

  if (!children) return null;
  if (!host) {
    throw new Error(
      `The "${label}" sheet has nowhere to show. Wrap the app's root in <SheetProvider>, from kit/SheetProvider.`,
    );
  }
  const carried = [HostContext, ...contexts] as Context<unknown>[];
  carried.push(...(navigationContexts as Context<unknown>[]));
  return <Carry host={host} store={store} contexts={carried} content={children} />;
}

type SendProps = { host: Host; store: SheetStore; content: ReactNode };

/** Reads one context here and provides it again on the other side. */
function Carry({ contexts, ...props }: SendProps & { contexts: Context<unknown>[] }): ReactElement {
  const [Carried, ...rest] = contexts as [Context<unknown>, ...Context<unknown>[]];
  const value = useContext(Carried);
  const content = <Carried.Provider value={value}>{props.content}</Carried.Provider>;
  const Next = rest.length > 0 ? Carry : Send;
  return <Next {...props} contexts={rest} content={content} />;
}

export function Send({ host, store, content }: SendProps) {
  const slot = useMemo(() => createSlot(store), [store]);
  slot.rendered.set(content);

  useLayoutEffect(() => slot.committed.set(content), [slot, content]);
  useLayoutEffect(() => {
    host.set([...host.get(), slot]);
    return () => host.set(host.get().filter((other) => other !== slot));
  }, [host, slot]);

  return null;
}

/** Draws what one portal has sent. */
export function Slot({ slot }: { slot: ReturnType<typeof createSlot> }) {
  const committed = useSignal(slot.committed, (content) => content);
  const [typing, setTyping] = useState<{ before: unknown }>();

  // A portal's content arrives one commit late. A TextInput whose state lives outside would
  // put its old text back in that gap and lose the caret. Its `change` event bubbles up to
  // here, so render in the same pass as that state, and take the content early.
  const events: object = { onChange: () => setTyping({ before: committed }) };

  return (
    <Stacked store={slot.store} {...events}>
      {typing?.before === committed ? slot.rendered.get() : committed}
    </Stacked>
  );
}

/** Fills its parent, above the sheets that were opened earlier. */
export function Stacked({ store, ...props }: ViewProps & { store: SheetStore }) {
  const zIndex = useSignal(store.state, (state) => state.order);
  const cover = useSignal(stack, (all) => all.find((s) => s.cover && isAbove(s, store))?.cover);
  return (
    <Recede
      cover={cover}
      style={[StyleSheet.absoluteFill, styles.stacked, { zIndex }]}
      {...props}
    />
  );
}

/** Shrinks as `cover`, the progress of a sheet with `scaleBackground`, goes from 0 to 1. */
export function Recede({ cover, style, ...props }: ViewProps & Pick<Entry, 'cover'>) {
  const scale = cover?.interpolate({ inputRange: [0, 1], outputRange: [1, SCALE] });
  const receded = scale && [styles.card, { transform: [{ scale }] }];
  return <Animated.View {...props} style={[style, receded]} />;
}

const styles = StyleSheet.create({
  stacked: { pointerEvents: 'box-none' },
  card: { borderRadius: RADIUS, overflow: 'hidden' },
});
