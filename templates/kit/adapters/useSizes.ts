import { useWindowDimensions } from 'react-native';

import { CONTENT_CAP, resolvePoint } from '../motion/geometry';
import { useInsets } from '../insets';
import type { AdapterOptions } from './adapter';

/** The fixed snap points in dp, ascending, and the most that measured content may take. */
export function useSizes({ snapPoints, position, topInset = 0 }: AdapterOptions) {
  const { width, height } = useWindowDimensions();
  const { top } = useInsets();
  const isVertical = position === 'bottom' || position === 'top';
  const screen = isVertical ? height : width;
  const room = isVertical ? height - top - topInset : width;
  const sizes = snapPoints
    .filter((point) => point !== 'content')
    .map((point) => Math.min(resolvePoint(point, screen, 0), room))
    .sort((a, b) => a - b);

  return {
    sizes,
    screen,
    isVertical,
    fitsContent: snapPoints.includes('content'),
    contentCap: Math.min(screen * CONTENT_CAP, room),
  };
}
