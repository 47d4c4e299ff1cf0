import { StyleSheet, View } from 'react-native';
import Animated, { interpolate, useAnimatedStyle } from 'react-native-reanimated';

import { usePreferences } from '../preferences';
import { SheetButton } from '../sheets/kit/SheetButton';
import { useSheetTheme } from '../sheets/kit/theme';
import { useSheetPosition } from '../sheets/kit/useSheetPosition';
import { NearbySheet, useNearbySheet } from '../sheets/nearby';
import { screen } from './styles';

const CONTOURS = [520, 400, 290, 190, 100];

export function MapScreen() {
  const { colors } = useSheetTheme();
  const { t } = usePreferences();
  const sheet = useNearbySheet();
  const { position, index } = useSheetPosition(sheet);
  // The button rides on the sheet, and fades as the sheet comes to cover the map.
  const riding = useAnimatedStyle(() => ({
    transform: [{ translateY: -position.get() }],
    opacity: interpolate(index.get(), [1, 2], [1, 0], 'clamp'),
  }));

  return (
    <View style={[screen.fill, styles.map, { backgroundColor: colors.fill }]}>
      {CONTOURS.map((size) => (
        <View
          key={size}
          style={[styles.contour, { width: size, height: size, borderColor: colors.handle }]}
        />
      ))}
      <Animated.View style={[styles.button, riding]}>
        <SheetButton label={t.locate} onPress={sheet.collapse} />
      </Animated.View>
      <NearbySheet sheet={sheet} />
    </View>
  );
}

const styles = StyleSheet.create({
  map: { alignItems: 'center', justifyContent: 'center', overflow: 'hidden' },
  button: { position: 'absolute', right: 16, bottom: 16 },
  contour: { position: 'absolute', borderWidth: 1, borderRadius: '46%' },
});
