import { Animated, Pressable, StyleSheet, type ViewProps } from 'react-native';

import { useSignal } from '../state/signal';
import { backdropShare, stack } from '../state/stack';
import { useAdapter } from './adapter';
import { useEased } from './useEased';

/** Stands in for the surface's own backdrop, which knows nothing of vetoes or other sheets. */
export function Scrim({ opacity = 1, style, children }: ViewProps & { opacity?: number }) {
  const { store, options, request } = useAdapter();
  const share = useSignal(stack, () => backdropShare(store));
  const { name, backdropFrom } = options;
  const blocks = request.show && backdropFrom !== 'never' && request.index >= backdropFrom;
  const strength = useEased(blocks ? opacity * share : 0);

  return (
    <Pressable
      testID={`${name}-sheet-backdrop`}
      accessible={false}
      importantForAccessibility="no"
      tabIndex={-1}
      onPress={() => store.dismiss('backdrop')}
      style={[StyleSheet.absoluteFill, styles.target, !blocks && styles.passive]}
    >
      <Animated.View style={[styles.fill, style, { opacity: strength }]}>{children}</Animated.View>
    </Pressable>
  );
}

const styles = StyleSheet.create({
  target: { cursor: 'auto' },
  fill: { flex: 1 },
  passive: { pointerEvents: 'none' },
});
