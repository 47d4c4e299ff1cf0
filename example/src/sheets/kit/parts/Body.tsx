import { ScrollView, StyleSheet, type ScrollViewProps, type ViewProps } from 'react-native';

import { useViews } from '../motion/frame';
import { useOptions } from './Sheet';
import { useOverflow } from './useOverflow';

/** Holds any content. A scroller in it gets the room that is left, and what is too tall scrolls. */
export function Body({ contentContainerStyle, children, ...props }: ScrollViewProps) {
  const { name, engine } = useOptions();
  const { scrollRef } = useViews();
  const { drag, scrollProps, contentStyle } = useOverflow(children);

  return (
    <engine.DragArea drag={drag} style={styles.fill}>
      <ScrollView
        ref={scrollRef}
        testID={`${name}-sheet-scroll`}
        keyboardShouldPersistTaps="handled"
        contentContainerStyle={[styles.content, contentContainerStyle, contentStyle]}
        {...scrollProps}
        {...props}
      />
    </engine.DragArea>
  );
}

/** A view in which touches do not move the sheet, for a map or a drawing pad. */
export function NoDrag(props: ViewProps) {
  const { DragArea } = useOptions().engine;
  return <DragArea {...props} drag={null} />;
}

const styles = StyleSheet.create({
  fill: { flexGrow: 1, flexShrink: 1 },
  content: { flexGrow: 1 },
});
