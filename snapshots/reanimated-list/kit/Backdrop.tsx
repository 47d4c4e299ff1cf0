import { Pressable, StyleSheet, type ViewProps } from 'react-native';

import { useFrame } from './FrameContext';
import { useSignal } from './signal';
import { backdropShare, stack } from './stack';

/** iOS sends no touches to a view that is much fainter than this. */
const FAINTEST = 0.02;

interface BackdropProps extends ViewProps {
  opacity?: number;
  /** What a tap on the backdrop does. */
  tap?: 'close' | 'collapse' | 'none' | (() => void);
}

export function Backdrop({ opacity = 1, tap = 'close', style, children }: BackdropProps) {
  const { store, options, layout, isModal } = useFrame();
  const { name, backdropFrom, engine } = options;
  const { order } = store.state.get();
  const share = useSignal(stack, (entries) => backdropShare(entries, order));
  if (backdropFrom === 'never') {
    return null;
  }
  const [start = 0, end = layout.largest] = [
    layout.points[backdropFrom - 1],
    layout.points[backdropFrom],
  ];
  const strength = opacity * share;

  function press() {
    if (tap === 'close') {
      store.dismiss('backdrop');
    } else if (tap === 'collapse') {
      store.open({ index: 0 });
    } else if (tap !== 'none') {
      tap();
    }
  }

  return (
    <engine.Follower
      tracks={{ opacity: { from: [start, end], to: [0, Math.max(strength, FAINTEST)] } }}
      style={[StyleSheet.absoluteFill, !isModal && styles.passive]}
    >
      <Pressable
        testID={`${name}-sheet-backdrop`}
        accessible={false}
        importantForAccessibility="no"
        tabIndex={-1}
        onPress={press}
        style={[styles.fill, style]}
      >
        {children}
      </Pressable>
    </engine.Follower>
  );
}

const styles = StyleSheet.create({
  fill: { flex: 1, cursor: 'auto' },
  passive: { pointerEvents: 'none' },
});
