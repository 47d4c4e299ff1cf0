import { useContext, useEffect, useLayoutEffect, useState } from 'react';
import { Modal, Platform, StyleSheet, type ModalProps } from 'react-native';

import { createSignal, useSignal } from '../state/signal';
import { dismissTop } from '../state/stack';
import { ModalRoot } from './ModalRoot';
import { HostContext, modalHost, Portal, Send, Slot, Stacked } from './Portal';
import type { Host, PresentationProps } from './Portal';

/** The `order` of a Modal on its way out, which takes no more sheets. */
const LEAVING = Infinity;
/** iOS sends no `onDismiss` for a Modal that it had not got round to presenting. */
const DISMISS_TIMEOUT_MS = 400;

function onRequestClose() {
  dismissTop();
}

const windowProps: ModalProps = {
  transparent: true,
  statusBarTranslucent: true,
  supportedOrientations: ['portrait', 'portrait-upside-down', 'landscape'],
  // On the web the sheet handles Escape itself.
  onRequestClose: Platform.OS === 'web' ? undefined : onRequestClose,
  ...Platform.select<object>({ android: { navigationBarTranslucent: true } }),
};

function vacate(host: Host) {
  if (modalHost.get()?.host === host) {
    modalHost.set(null);
  }
}

/** Draws the sheet in React Native's `Modal`, or in the one that another sheet has on screen. */
export function NativeModal(props: PresentationProps) {
  const { store } = props;
  const home = useContext(HostContext);
  const [host] = useState((): Host => createSignal([]));
  const order = useSignal(store.state, (state) => (state.isShown ? state.order : 0));
  const guests = useSignal(host, (slots) => slots);
  const hasGuests = guests.length > 0;
  const modal = useSignal(modalHost, (current) =>
    order > 0 || current?.host === host ? current : null,
  );
  const isOwner = modal?.host === host;
  const isLeaving = isOwner && modal.order === LEAVING;

  useLayoutEffect(() => {
    const current = modalHost.get();
    if (current?.order === LEAVING) return;
    if (order > 0 && !current) {
      modalHost.set({ host, order });
    } else if (order > 0 && current && order < current.order) {
      // Of two sheets opened together, the later one may have been first to present.
      modalHost.set({ ...current, order });
    } else if (order === 0 && !hasGuests && current?.host === host) {
      modalHost.set(Platform.OS === 'ios' ? { host, order: LEAVING } : null);
    }
  }, [host, order, hasGuests, modal]);

  useEffect(() => {
    const timer = isLeaving ? setTimeout(() => vacate(host), DISMISS_TIMEOUT_MS) : undefined;
    return () => clearTimeout(timer);
  }, [host, isLeaving]);

  useLayoutEffect(() => () => vacate(host), [host]);

  if (!isOwner) {
    return modal && order >= modal.order ? <Portal {...props} /> : null;
  }
  // An empty slot for each sheet here lets the app's provider follow its `scaleBackground`.
  const standIns = [{ id: -1, store }, ...guests].map(
    (slot) => home && <Send key={slot.id} host={home} store={slot.store} content={null} />,
  );
  return (
    <>
      {standIns}
      <Modal
        {...windowProps}
        aria-label={props.label}
        visible={!isLeaving}
        onDismiss={() => isLeaving && vacate(host)}
      >
        <ModalRoot style={styles.root}>
          {!isLeaving && <Stacked store={store}>{props.children}</Stacked>}
          {guests.map((slot) => (
            <Slot key={slot.id} slot={slot} />
          ))}
        </ModalRoot>
      </Modal>
    </>
  );
}

const styles = StyleSheet.create({
  root: { flex: 1 },
});
