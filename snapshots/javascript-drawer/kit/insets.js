import { Platform, StatusBar } from 'react-native';

// React Native alone cannot measure safe areas, so these are sized for current phones.
// For exact ones, install react-native-safe-area-context and regenerate.
const insets = {
  left: 0,
  right: 0,
  ...Platform.select({
    ios: { top: 62, bottom: 34 },
    // From Android 15 on, apps are drawn behind the system bars.
    android:
      Number(Platform.Version) >= 35
        ? { top: StatusBar.currentHeight ?? 0, bottom: 48 }
        : { top: 0, bottom: 0 },
    default: { top: 0, bottom: 0 },
  }),
};

export function useInsets() {
  return insets;
}
