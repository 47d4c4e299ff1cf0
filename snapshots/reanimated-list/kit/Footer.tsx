import { useContext } from 'react';
import { View, type ViewProps } from 'react-native';

import type { Track } from './engine';
import { useFrame } from './FrameContext';
import { SurfaceColor } from './Surface';

/** Stays at the bottom of the screen while the rest of a bottom sheet slides behind it. */
export function Footer({ children, style }: ViewProps) {
  const { options, layout, resting } = useFrame();
  const backgroundColor = useContext(SurfaceColor);
  const { points, largest, reserved, extent } = layout;
  if (!children) {
    return null;
  }
  const least = Math.min(...points, resting);
  const pin: Track = { from: [least, largest], to: [least - extent, largest - extent] };

  return options.position === 'bottom' ? (
    <options.engine.Follower
      tracks={{ translateY: pin }}
      // The background goes on under the home indicator, or the body would show there.
      style={{ backgroundColor, paddingBottom: reserved, marginBottom: -reserved }}
    >
      <View style={style}>{children}</View>
    </options.engine.Follower>
  ) : (
    <View style={style}>{children}</View>
  );
}
