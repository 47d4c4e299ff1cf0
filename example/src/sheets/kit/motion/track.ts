import type { Track } from './driver';
import { clamp } from './geometry';

export function trackAt({ from, to }: Track, visible: number): number {
  'worklet';
  const share = clamp((visible - from[0]) / (from[1] - from[0] || 1), 0, 1);
  return to[0] + share * (to[1] - to[0]);
}
