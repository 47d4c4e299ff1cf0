import { useEffect, useLayoutEffect, useState } from 'react';
import { Modal, Platform, StyleSheet, type ModalProps } from 'react-native';

import { storeOf } from './handle';
import { createHost, hostInModal, modalHost, useHome, type Host } from './host';
import { Layer } from './Layer';
import { ModalRoot } from './ModalRoot';
import { Outlets } from './Outlets';
import { Portal } from './Portal';
import { useSignal } from './signal';
import { dismissTop } from './stack';
import type { PresentationProps } from './types';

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
  const store = storeOf(props.sheet);
  const [host] = useState(createHost);
  const order = useSignal(store.state, (state) => (state.isShown ? state.order : 0));
  const hasGuests = useSignal(host, (slots) => slots.length > 0);
  const modal = useSignal(modalHost, (current) =>
    order > 0 || current?.host === host ? current : null,
  );
  const isOwner = modal?.host === host;
  const isLeaving = isOwner && modal.isLeaving;

  useHome(store);
  useLayoutEffect(() => {
    const current = modalHost.get();
    if (order > 0 && !current) {
      modalHost.set({ host, order, isLeaving: false });
    } else if (order > 0 && current && order < current.order) {
      // Of two sheets opened together, the later one may have been first to present.
      modalHost.set({ ...current, order });
    } else if (order === 0 && !hasGuests && current?.host === host && !current.isLeaving) {
      modalHost.set(Platform.OS === 'ios' ? { ...current, isLeaving: true } : null);
    }
  }, [host, order, hasGuests, modal]);

  useEffect(() => {
    if (isLeaving) {
      const timer = setTimeout(() => vacate(host), DISMISS_TIMEOUT_MS);
      return () => clearTimeout(timer);
    }
  }, [host, isLeaving]);

  useLayoutEffect(() => () => vacate(host), [host]);

  if (!isOwner) {
    return hostInModal(modal, order) ? <Portal {...props} /> : null;
  }
  return (
    <Modal
      {...windowProps}
      aria-label={props.label}
      visible={!isLeaving}
      onDismiss={() => isLeaving && vacate(host)}
    >
      <ModalRoot style={styles.root}>
        {!isLeaving && <Layer store={store}>{props.children}</Layer>}
        <Outlets host={host} />
      </ModalRoot>
    </Modal>
  );
}

const styles = StyleSheet.create({
  root: { flex: 1 },
});
