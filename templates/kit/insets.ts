import { Platform, StatusBar, TurboModuleRegistry } from 'react-native';

// The web has no such registry.
const modules = Platform.OS === 'android' ? TurboModuleRegistry : undefined;
// From Android 15 on, every app is drawn behind the system bars. Before that it has to ask,
// through React Native's `edgeToEdgeEnabled` or through react-native-edge-to-edge.
const device: object = modules?.get('DeviceInfo')?.getConstants?.() ?? {};
const hasAsked = ('isEdgeToEdge' in device && device.isEdgeToEdge) || modules?.get('RNEdgeToEdge');
const isEdgeToEdge = Number(Platform.Version) >= 35 || hasAsked;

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
