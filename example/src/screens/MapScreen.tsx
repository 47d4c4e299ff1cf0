import { StyleSheet, View } from 'react-native';

import { useSheetTheme } from '../sheets/kit/theme';
import { NearbySheet } from '../sheets/nearby';
import { screen } from './styles';

const CONTOURS = [520, 400, 290, 190, 100];

export function MapScreen() {
  const { colors } = useSheetTheme();

  return (
    <View style={[screen.fill, styles.map, { backgroundColor: colors.fill }]}>
      {CONTOURS.map((size) => (
        <View
          key={size}
          style={[styles.contour, { width: size, height: size, borderColor: colors.handle }]}
        />
      ))}
      <NearbySheet />
    </View>
  );
}

const styles = StyleSheet.create({
  map: { alignItems: 'center', justifyContent: 'center', overflow: 'hidden' },
  contour: { position: 'absolute', borderWidth: 1, borderRadius: '46%' },
});
