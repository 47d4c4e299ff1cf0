import type { ViewProps } from 'react-native';

import type { Drag } from '../driver';

/** On a phone, Gesture Handler decides natively who gets a touch. */
export function askFirst(drag: Drag | null, _isVertical: boolean, _sign: number) {
  const handlers: ViewProps = {};
  return { drag, handlers };
}
