import { useState } from 'react';
import { ScrollView, StyleSheet } from 'react-native';

import { useFrame } from './FrameContext';

/** Plain content. If it does not fit, a drag on it scrolls it and no longer moves the sheet. */
export function Body({ contentContainerStyle, ...props }) {
  const { options, layout, contentDrag, scrollRef } = useFrame();
  const { DragArea } = options.engine;
  const [viewport, setViewport] = useState(Infinity);
  const [content, setContent] = useState(0);
  const scrolls = content > viewport + 1;

  return (
    <DragArea drag={scrolls && layout.isVertical ? null : contentDrag} style={styles.fill}>
      <ScrollView
        ref={scrollRef}
        testID={`${options.name}-sheet-scroll`}
        scrollEnabled={scrolls}
        tabIndex={scrolls ? 0 : undefined}
        keyboardShouldPersistTaps="handled"
        onLayout={({ nativeEvent }) => setViewport(nativeEvent.layout.height)}
        onContentSizeChange={(_width, height) => setContent(height)}
        contentContainerStyle={[styles.content, contentContainerStyle]}
        {...props}
      />
    </DragArea>
  );
}

const styles = StyleSheet.create({
  fill: { flexGrow: 1, flexShrink: 1 },
  content: { flexGrow: 1 },
});
