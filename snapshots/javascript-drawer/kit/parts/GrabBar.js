import { StyleSheet, View } from 'react-native';

import { useControls, useLayout } from '../motion/frame';
import { useSheetTheme } from '../theme';
import { useOptions } from './options';
import { SOLID } from './Shield';

const STEPS = { increment: 1, decrement: -1 };

/** The grab bar, or the `handle` prop. Screen readers and arrow keys can resize the sheet by it. */
export function GrabBar({ style, ...props }) {
  const { name, title, handle, position, drag, engine } = useOptions();
  const { children = handle } = props;
  const layout = useLayout();
  const { store, driver, contentDrag } = useControls();
  const { colors, labels } = useSheetTheme();
  const { isVertical, stops, index } = layout;
  if (children === null) return null;
  const stop = stops.indexOf(index);
  const sharesRoom = !children && position === 'bottom';
  const shape = isVertical ? styles.bar : styles.post;
  const adjust = (step = 0) => store.snapTo(stops[stop + step] ?? index);

  const slider = {
    accessible: true,
    accessibilityRole: 'adjustable',
    accessibilityActions: [{ name: 'increment' }, { name: 'decrement' }],
    onAccessibilityAction: ({ nativeEvent }) => adjust(STEPS[nativeEvent.actionName]),
    'aria-label': labels.handle,
    'aria-valuemin': 0,
    'aria-valuemax': stops.length - 1,
    'aria-valuenow': stop,
    'aria-valuetext': labels.size(stop + 1, stops.length),
    tabIndex: 0,
  };

  const area = {
    testID: `${name}-sheet-handle`,
    ...(stops.length > 1 && slider),
    ...props,
    style: [
      isVertical ? styles.row : styles.side,
      styles[position],
      sharesRoom && (title ? styles.shared : drag !== 'handle' && styles.short),
      drag === 'handle' && styles.above,
      style,
    ],
    children: children ?? <View style={[shape, { backgroundColor: colors.handle }]} />,
  };

  // If the whole surface can be dragged, the bar needs no gesture of its own.
  if (contentDrag) return <View {...area} />;
  return <engine.DragArea drag={drag === 'none' ? null : driver.drag} {...area} />;
}

const styles = StyleSheet.create({
  bottom: { justifyContent: 'flex-start' },
  top: { justifyContent: 'flex-end' },
  left: { right: 0, paddingLeft: 31, justifyContent: 'center' },
  right: { left: 0, paddingRight: 31, justifyContent: 'center' },
  row: { minHeight: 48 },
  shared: { marginBottom: -48 },
  short: { marginBottom: -12 },
  above: { zIndex: 1 },
  bar: { alignSelf: 'center', width: 36, height: 5, marginVertical: 8, borderRadius: 3 },
  side: { position: 'absolute', top: '40%', bottom: '40%', zIndex: 1, minWidth: 48, ...SOLID },
  post: { width: 5, height: 36, marginHorizontal: 6, borderRadius: 3 },
});
