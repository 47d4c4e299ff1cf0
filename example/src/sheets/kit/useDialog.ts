import { useEffect } from 'react';
import { AccessibilityInfo, BackHandler } from 'react-native';

import type { Dialog } from './FrameContext';
import { dismissTop } from './stack';
import type { ViewRef } from './types';

function focus(view: ViewRef | null | undefined) {
  if (view) {
    AccessibilityInfo.sendAccessibilityEvent(view, 'focus');
  }
}

/** What the platform expects of a dialog: Back closes it, and a screen reader follows it. */
export function useDialog({ store, isModal, layout, contentRef, isOpen, isActive, isTop }: Dialog) {
  const takesFocus = isActive && isModal && layout.isMeasured;

  useEffect(() => {
    if (isTop) {
      const back = BackHandler.addEventListener('hardwareBackPress', dismissTop);
      return () => back.remove();
    }
  }, [isTop]);

  useEffect(() => focus(takesFocus ? contentRef.current : null), [takesFocus, contentRef]);

  useEffect(() => {
    if (isOpen) {
      return () =>
        focus(store.isOpen ? null : (store.options?.returnFocusTo?.current ?? store.opener));
    }
  }, [isOpen, store]);
}
