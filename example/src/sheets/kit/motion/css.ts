import type { FollowerProps } from './driver';
import { trackAt } from './track';

/** A follower's style on the web, when `visible` dp of its sheet show. */
export function cssAt({ slide, fade }: FollowerProps, isVertical: boolean, visible: number) {
  const axis = isVertical ? 'Y' : 'X';
  return {
    ...(slide && { transform: `translate${axis}(${trackAt(slide, visible)}px)` }),
    ...(fade && { opacity: trackAt(fade, visible) }),
  };
}
