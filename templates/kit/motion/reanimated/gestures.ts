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
  const { x, y, onBegin, onActivate, onUpdate, onEnd } = pan;
  // The Babel plugin of Worklets throws on a spread in this object.
  return usePanGesture({
    activeOffsetX: x.active,
    activeOffsetY: y.active,
    failOffsetX: x.fail,
    failOffsetY: y.fail,
    block: outer,
    simultaneousWith: scroll ? [scroll] : [],
    onBegin,
    onActivate,
    onUpdate,
    onDeactivate: onEnd,
    onFinalize: onEnd,
  });
}

/** By default, Android would stop the scroll as the finger leaves the list. */
export function useScrollGesture(enabled: boolean): ScrollGesture {
  return useNativeGesture({ enabled, shouldCancelWhenOutside: false });
}
