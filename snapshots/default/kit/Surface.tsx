import { createContext } from 'react';
import {
  StyleSheet,
  View,
  type LayoutChangeEvent,
  type ViewProps,
  type ViewStyle,
} from 'react-native';

import type { Track, Tracks } from './engine';
import { useFrame } from './FrameContext';
import { OPPOSITE } from './layout';
import { isSheetProp, pick } from './props';

export const SurfaceColor = createContext<ViewStyle['backgroundColor']>(undefined);

interface SurfaceProps extends ViewProps {
  /** Fades in as it slides. */
  fade?: boolean;
}

/**
 * The moving panel. It is as long as the screen, so that neither a drag past the end nor
 * shrinking content shows a gap behind it. The content sits at its leading end.
 */
export function Surface({ children, style, fade, ...props }: SurfaceProps) {
  const { store, options, contentDrag, layout, measure, resting, isModal, contentRef } = useFrame();
  const { name, label, position, engine } = options;
  const { isVertical, sign, size, safe, gap, points, reserved, fitsContent } = layout;
  const { DragArea, Follower } = engine;
  const flat: ViewStyle = StyleSheet.flatten(style) ?? {};

  // A floating sheet stops shrinking at its smallest size; from there `Floating` moves it.
  const least = gap > 0 ? Math.min(...points, resting) : 0;
  const clipped = gap > 0 ? reserved : 0;
  const slide: Track = {
    from: [least, size],
    to: [sign * (least - clipped), sign * (size - clipped)],
  };
  const tracks: Tracks = isVertical ? { translateY: slide } : { translateX: slide };
  if (fade) {
    tracks.opacity = { from: [0, Math.min(...points)], to: [0, 1] };
  }

  // Only a bottom sheet can keep its full length at a smaller snap point: on any
  // other edge, the part that slid out of sight would be the start of its content.
  const isSqueezed = position !== 'bottom' && layout.isMeasured && resting < layout.extent - 1;
  const length = isSqueezed ? Math.max(0, resting - reserved) : layout.length;
  const offScreen = { [OPPOSITE[position]]: '100%' };
  const leadingEnd = { [OPPOSITE[position]]: 0 };
  const content = isVertical
    ? { left: 0, right: 0, [fitsContent ? 'maxHeight' : 'height']: length }
    : {
        top: gap > 0 ? 0 : safe.top,
        bottom: gap > 0 ? 0 : safe.bottom,
        [fitsContent ? 'maxWidth' : 'width']: length,
      };

  function onContentLayout({ nativeEvent }: LayoutChangeEvent) {
    const measured = nativeEvent.layout[isVertical ? 'height' : 'width'];
    if (fitsContent && !isSqueezed && measured > 0) {
      measure({ content: measured });
    }
  }

  return (
    <DragArea drag={contentDrag} style={[StyleSheet.absoluteFill, styles.track]}>
      <Follower
        testID={`${name}-sheet`}
        role="dialog"
        aria-label={label}
        aria-modal={isModal}
        onAccessibilityEscape={() => store.dismiss('back')}
        {...pick(options, (key) => !isSheetProp(key))}
        {...props}
        tracks={tracks}
        style={[styles.surface, offScreen, isVertical && { width: layout.breadth }, style]}
      >
        <View
          ref={contentRef}
          testID={`${name}-sheet-content`}
          collapsable={false}
          onLayout={onContentLayout}
          style={[
            styles.content,
            leadingEnd,
            content,
            pick(flat, (key) => /^padding|gap$/i.test(key)),
          ]}
        >
          <SurfaceColor.Provider value={flat.backgroundColor}>{children}</SurfaceColor.Provider>
        </View>
      </Follower>
    </DragArea>
  );
}

const styles = StyleSheet.create({
  track: { pointerEvents: 'box-none' },
  surface: { position: 'absolute', alignSelf: 'center', width: '100%', height: '100%' },
  content: { position: 'absolute' },
});
