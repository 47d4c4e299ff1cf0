import { useState } from 'react';
import { ScrollView, StyleSheet, type ScrollViewProps, type ViewProps } from 'react-native';

import { useControls, useLayout, useViews } from '../motion/frame';
import { useOptions } from './Sheet';

/** Plain content. If it does not fit, a drag on it scrolls it and no longer moves the sheet. */
export function Body({ contentContainerStyle, ...props }: ScrollViewProps) {
  const { name, engine } = useOptions();
  const { isVertical } = useLayout();
  const { contentDrag } = useControls();
  const { scrollRef } = useViews();
  const [viewport, setViewport] = useState(Infinity);
  const [content, setContent] = useState(0);
  const scrolls = content > viewport + 1;

  return (
    <engine.DragArea drag={scrolls && isVertical ? null : contentDrag} style={styles.fill}>
      <ScrollView
        ref={scrollRef}
        testID={`${name}-sheet-scroll`}
        scrollEnabled={scrolls}
        tabIndex={scrolls ? 0 : undefined}
        keyboardShouldPersistTaps="handled"
        onLayout={({ nativeEvent }) => setViewport(nativeEvent.layout.height)}
        onContentSizeChange={(_width, height) => setContent(height)}
        contentContainerStyle={[styles.content, contentContainerStyle]}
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
