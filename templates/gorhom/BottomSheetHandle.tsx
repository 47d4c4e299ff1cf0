import { StyleSheet, useWindowDimensions, View } from 'react-native';

import { useOwner } from './context';
import type { BottomSheetDefaultHandleProps } from './types';

/** The grab bar, 24 dp tall. A screen reader can adjust it from one snap point to the next. */
export function BottomSheetHandle(props: BottomSheetDefaultHandleProps) {
  const { accessible = true, accessibilityRole = 'adjustable', accessibilityHint } = props;
  const { controller } = useOwner();
  const { width } = useWindowDimensions();

  function adjust(step: number) {
    controller.methods.snapToIndex(Math.max(controller.goal.index + step, 0));
  }

  return (
    <View
      testID="bottom-sheet-bar"
      accessible={accessible}
      accessibilityRole={accessibilityRole}
      accessibilityLabel={props.accessibilityLabel ?? 'Sheet size'}
      accessibilityHint={accessibilityHint}
      accessibilityActions={[{ name: 'increment' }, { name: 'decrement' }]}
      onAccessibilityAction={({ nativeEvent }) =>
        adjust(nativeEvent.actionName === 'increment' ? 1 : -1)
      }
      style={[styles.handle, props.style]}
    >
      <View style={[styles.bar, { width: width * 0.075 }, props.indicatorStyle]} />
      {props.children}
    </View>
  );
}

const styles = StyleSheet.create({
  handle: { padding: 10 },
  bar: { alignSelf: 'center', height: 4, borderRadius: 4, backgroundColor: '#000000bf' },
});
