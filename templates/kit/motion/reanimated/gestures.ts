import {
  useNativeGesture,
  usePanGesture,
  type NativeGesture,
  type PanGesture,
} from 'react-native-gesture-handler';

import type { Pan } from './pan';

export type AreaGesture = PanGesture;
export type ScrollGesture = NativeGesture;

/** `outer` wait for this pan to fail. `scroll` runs alongside it. */
export function useAreaGesture(pan: Pan, outer: AreaGesture[], scroll?: ScrollGesture) {
  const { isVertical, along, across, onBegin, onUpdate, onEnd } = pan;
  return usePanGesture({
    ...(isVertical
      ? { activeOffsetY: along, failOffsetX: across }
      : { activeOffsetX: along, failOffsetY: across }),
    block: outer,
    ...(scroll && { simultaneousWith: scroll }),
    onBegin,
    onActivate: onUpdate,
    onUpdate,
    onDeactivate: onEnd,
    onFinalize: onEnd,
  });
}

export function useScrollGesture(enabled: boolean): ScrollGesture {
  return useNativeGesture({ enabled });
}
