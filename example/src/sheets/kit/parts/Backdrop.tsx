'use no memo';

import { Pressable, StyleSheet, View, type ViewProps } from 'react-native';

import { useControls, useLayout } from '../motion/frame';
import { useSignal } from '../state/signal';
import { backdropShare, stack } from '../state/stack';
import { SOLID, useOptions } from './Sheet';

/** iOS sends no touches to a view that is much fainter than this. */
const FAINTEST = 0.02;

interface BackdropProps extends ViewProps {
  opacity?: number;
  /** What a tap on the backdrop does. */
  tap?: 'close' | 'collapse' | 'none' | (() => void);
}

export function Backdrop({ opacity = 1, tap = 'close', style, children }: BackdropProps) {
  const { name, backdropFrom, engine } = useOptions();
  const { points, largest, isModal } = useLayout();
  const { store } = useControls();
  const strength = opacity * useSignal(stack, () => backdropShare(store));
  if (backdropFrom === 'never') return null;
  const [start = 0, end = largest] = [points[backdropFrom - 1], points[backdropFrom]];
  const taps = {
    close: () => store.dismiss('backdrop'),
    collapse: () => store.open({ index: 0 }),
    none() {},
  };

  return (
    <View style={[StyleSheet.absoluteFill, isModal ? SOLID : styles.passive]}>
      <engine.Follower
        fade={{ from: [start, end], to: [0, Math.max(strength, FAINTEST)] }}
        style={styles.fill}
      >
        <Pressable
          testID={`${name}-sheet-backdrop`}
          accessible={false}
          importantForAccessibility="no"
          tabIndex={-1}
          onPress={() => (typeof tap === 'function' ? tap() : taps[tap]())}
          style={[styles.fill, style]}
        >
          {children}
        </Pressable>
      </engine.Follower>
    </View>
  );
}

const styles = StyleSheet.create({
  fill: { flex: 1, cursor: 'auto' },
  passive: { pointerEvents: 'none' },
});
