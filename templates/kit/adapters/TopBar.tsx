import { Pressable, StyleSheet, Text, View, type ViewProps } from 'react-native';

import { useSheetTheme } from '../theme';
import { useAdapter } from './adapter';

const STEPS: Record<string, number> = { increment: 1, decrement: -1, ArrowUp: 1, ArrowDown: -1 };

/** The grab bar, or the `handle` prop in its place. Screen readers and arrow keys can adjust it. */
function Grabber() {
  const { store, options, request } = useAdapter();
  const { colors, labels } = useSheetTheme();
  const { name, handle, drag, position, snapPoints } = options;
  const { index } = request;
  const hasBar = handle === undefined && drag !== 'none' && position === 'bottom';

  function adjust(action = '') {
    const step = STEPS[action];
    if (step) {
      store.open({ index: index + step });
    }
  }

  const slider: ViewProps = {
    accessible: true,
    accessibilityRole: 'adjustable',
    accessibilityActions: [{ name: 'increment' }, { name: 'decrement' }],
    onAccessibilityAction: ({ nativeEvent }) => adjust(nativeEvent.actionName),
    'aria-label': labels.handle,
    'aria-valuemin': 0,
    'aria-valuemax': snapPoints.length - 1,
    'aria-valuenow': index,
    'aria-valuetext': labels.size(index + 1, snapPoints.length),
    tabIndex: 0,
    ...({ onKeyDown: ({ key }: { key?: string }) => adjust(key) } as object),
  };

  return (
    <View testID={`${name}-sheet-handle`} {...(snapPoints.length > 1 && slider)} style={styles.row}>
      {hasBar ? <View style={[styles.bar, { backgroundColor: colors.handle }]} /> : handle}
    </View>
  );
}

/** The grab bar and the close button. */
export function TopBar() {
  const { dismissed, options } = useAdapter();
  const { colors, labels } = useSheetTheme();

  return (
    <View>
      <Grabber />
      {options.dismissible !== false && (
        <Pressable
          testID={`${options.name}-sheet-close`}
          role="button"
          aria-label={labels.close}
          onPress={() => dismissed('button')}
          style={styles.close}
        >
          <Text allowFontScaling={false} style={[styles.cross, { color: colors.muted }]}>
            ×
          </Text>
        </Pressable>
      )}
    </View>
  );
}

const styles = StyleSheet.create({
  row: { minHeight: 48 },
  bar: { alignSelf: 'center', width: 40, height: 5, marginVertical: 10, borderRadius: 3 },
  close: {
    position: 'absolute',
    end: 4,
    width: 48,
    height: 48,
    alignItems: 'center',
    justifyContent: 'center',
  },
  cross: { fontSize: 26 },
});
