import {
  useContext,
  useLayoutEffect,
  useMemo,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react';

import { storeOf } from './handle';
import { HostContext, hostInModal, modalHost, useHome, type Host } from './host';
import { navigationContexts } from './navigation';
import type { SheetStore } from './SheetStore';
import { createSignal, useSignal } from './signal';
import type { PresentationProps } from './types';

let slots = 0;

function createSlot(store: SheetStore) {
  let latest: ReactNode = null;
  return {
    id: slots++,
    store,
    committed: createSignal<ReactNode>(null),
    rendered: () => latest,
    render: (content: ReactNode) => (latest = content),
  };
}

interface SendProps {
  host: Host;
  store: SheetStore;
  children: ReactNode;
}

function Send({ host, store, children }: SendProps) {
  const slot = useMemo(() => createSlot(store), [store]);
  const content = slot.render(children);

  useLayoutEffect(() => slot.committed.set(content), [slot, content]);
  useLayoutEffect(() => {
    host.set([...host.get(), slot]);
    return () => host.set(host.get().filter((other) => other !== slot));
  }, [host, slot]);

  return null;
}

/** Reads one context here and provides it again on the other side. */
function Carry({
  contexts,
  children,
  ...props
}: SendProps & { contexts: Context<unknown>[] }): ReactElement {
  const [Carried, ...rest] = contexts as [Context<unknown>, ...Context<unknown>[]];
  const value = useContext(Carried);
  const content = <Carried.Provider value={value}>{children}</Carried.Provider>;

  return rest.length > 0 ? (
    <Carry {...props} contexts={rest}>
      {content}
    </Carry>
  ) : (
    <Send {...props}>{content}</Send>
  );
}

/** Draws the sheet over the whole app, in the nearest `SheetProvider`. */
export function Portal({ sheet, label, contexts = [], children }: PresentationProps) {
  const store = storeOf(sheet);
  const nearest = useHome(store);
  const order = useSignal(store.state, (state) => (state.isShown ? state.order : 0));
  const inModal = useSignal(modalHost, (modal) => hostInModal(modal, order));
  const host = inModal ?? nearest;

  if (!children) {
    return null;
  }
  if (!host) {
    throw new Error(
      `The "${label}" sheet has nowhere to show. Wrap the app's root in <SheetProvider>, from kit/SheetProvider.`,
    );
  }
  const carried = [HostContext, ...navigationContexts, ...contexts] as Context<unknown>[];
  return (
    <Carry host={host} store={store} contexts={carried}>
      {children}
    </Carry>
  );
}
