import { Platform, StatusBar } from 'react-native';

import { isEdgeToEdge } from './edgeToEdge';

// React Native alone cannot measure safe areas, so these are sized for current phones.
// For exact ones, install react-native-safe-area-context and regenerate.
const insets = {
  left: 0,
  right: 0,
  ...Platform.select({
    ios: { top: 62, bottom: 34 },
    android: isEdgeToEdge
      ? { top: StatusBar.currentHeight ?? 0, bottom: 48 }
      : { top: 0, bottom: 0 },
    default: { top: 0, bottom: 0 },
  }),
};

export function useInsets() {
  return insets;
}
