import type { ViewProps } from 'react-native';

import type { Drag } from '../driver';

type Asking = { drag: Drag | null; handlers?: ViewProps };

/** On a phone, Gesture Handler decides natively who gets a touch. */
export function askFirst({
  drag,
}: {
  drag: Drag | null;
  isVertical: boolean;
  sign: number;
}): Asking {
  return { drag };
}
