import { useContext } from 'react';
import { StyleSheet, View, type ViewProps } from 'react-native';

import type { Track } from '../motion/driver';
import { useLayout } from '../motion/frame';
import { look } from '../theme';
import { Divider } from './Divider';
import { useOptions } from './options';
import { SurfaceColor } from './Surface';
import { usePin } from './usePin';

/** Stays at the bottom of the screen while the rest of a bottom sheet slides behind it. */
export function Footer({ style, ...props }: ViewProps) {
  const { position, engine } = useOptions();
  const { least, size, reserved } = useLayout();
  const backgroundColor = useContext(SurfaceColor);
  const slides = position === 'bottom';
  const { pin, slot, onLayout } = usePin(slides && !!props.children);
  if (!props.children) return null;
  const way: Track['to'] = slides ? [least, size] : [0, 0];
  // The background extends under the home indicator, to hide the body there.
  const pinned = [pin, { backgroundColor, paddingBottom: reserved, marginBottom: -reserved }];

  return (
    <>
      {slot}
      <engine.Follower slide={{ from: way, to: way }} style={slides && pinned}>
        <View onLayout={onLayout}>
          <Divider />
          <View {...props} style={[styles.footer, style]} />
        </View>
      </engine.Follower>
    </>
  );
}

const styles = StyleSheet.create({
  footer: { paddingHorizontal: look.padding, paddingVertical: 12 },
});
