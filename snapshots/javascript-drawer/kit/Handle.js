import { StyleSheet, View } from 'react-native';

import { useFrame } from './FrameContext';
import { useSheetTheme } from './theme';

const STEPS = {
  increment: 1,
  decrement: -1,
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
};

/** The grab bar, or `children` in its place. Screen readers and arrow keys can adjust it. */
export function Handle({ children, style }) {
  const { store, options, driver, layout, index } = useFrame();
  const { colors, labels } = useSheetTheme();
  const { name, position, drag, engine } = options;
  const { isVertical, sign, points } = layout;
  if (children === null) {
    return null;
  }

  function onKeyDown(event) {
    const step = STEPS[event.key ?? ''];
    if (step) {
      event.preventDefault();
      // Each arrow moves the handle the way that it points.
      store.open({ index: index + step * (isVertical ? -sign : sign) });
    }
  }

  const slider = {
    accessible: true,
    accessibilityRole: 'adjustable',
    accessibilityActions: [{ name: 'increment' }, { name: 'decrement' }],
    onAccessibilityAction: ({ nativeEvent }) =>
      store.open({ index: index + (STEPS[nativeEvent.actionName] ?? 0) }),
    'aria-label': labels.handle,
    'aria-valuemin': 0,
    'aria-valuemax': points.length - 1,
    'aria-valuenow': index,
    'aria-valuetext': labels.size(index + 1, points.length),
    tabIndex: 0,
    ...{ onKeyDown },
  };

  return (
    <engine.DragArea
      testID={`${name}-sheet-handle`}
      drag={drag === 'none' ? null : driver.drag}
      {...(points.length > 1 && slider)}
      style={[isVertical ? styles.row : styles.side, styles[position], style]}
    >
      {children ?? (
        <View style={[isVertical ? styles.bar : styles.post, { backgroundColor: colors.handle }]} />
      )}
    </engine.DragArea>
  );
}

const styles = StyleSheet.create({
  bottom: { justifyContent: 'flex-start' },
  top: { justifyContent: 'flex-end' },
  left: { right: 0, alignItems: 'flex-end' },
  right: { left: 0, alignItems: 'flex-start' },
  row: { minHeight: 48 },
  bar: { alignSelf: 'center', width: 40, height: 5, marginVertical: 10, borderRadius: 3 },
  side: {
    position: 'absolute',
    top: '40%',
    bottom: '40%',
    zIndex: 1,
    minWidth: 48,
    justifyContent: 'center',
  },
  post: { width: 5, height: 40, marginHorizontal: 6, borderRadius: 3 },
});
