import { useLayoutEffect, type ReactNode } from 'react';
import { Platform, StyleSheet, View, type StyleProp, type ViewStyle } from 'react-native';

import { useLayout } from '../motion/frame';
import { OPPOSITE } from '../motion/geometry';
import { useOptions } from './Sheet';

interface FloatingProps {
  gap: number;
  /** The surface's style, whose `borderRadius` and `maxWidth` shape the card. */
  shape: StyleProp<ViewStyle>;
  children: ReactNode;
}

/** Cuts the surface off short of the screen's edge, which makes it a card. */
export function Floating({ gap, shape, children }: FloatingProps) {
  const { position, engine } = useOptions();
  const { isVertical, sign, safe, reserved, breadth, least, measure } = useLayout();
  const { borderRadius, maxWidth } = StyleSheet.flatten(shape) ?? {};
  const along = { [position]: reserved, [OPPOSITE[position]]: 0 };
  const across = isVertical
    ? { width: breadth, maxWidth }
    : { top: safe.top + gap, bottom: safe.bottom + gap };

  useLayoutEffect(() => {
    measure({ gap });
    return () => measure({ gap: 0 });
  }, [measure, gap]);

  return (
    <engine.Follower
      slide={{ from: [0, least], to: [-sign * least, 0] }}
      style={[StyleSheet.absoluteFill, styles.stage]}
    >
      <View style={[styles.clip, { borderRadius }, along, across]}>{children}</View>
    </engine.Follower>
  );
}

const styles = StyleSheet.create({
  stage: {
    alignItems: 'center',
    pointerEvents: 'box-none',
    // Unlike `boxShadow`, these follow the outline of what is drawn.
    ...Platform.select({
      ios: { shadowOpacity: 0.2, shadowRadius: 12, shadowOffset: { width: 0, height: 4 } },
      default: { filter: 'drop-shadow(0 4px 12px rgba(0, 0, 0, 0.2))' },
    }),
  },
  clip: {
    position: 'absolute',
    overflow: 'hidden',
    pointerEvents: 'box-none',
    // With `hidden`, a browser would scroll the card to show what has the focus.
    ...Platform.select<object>({ web: { overflow: 'clip' } }),
  },
});
