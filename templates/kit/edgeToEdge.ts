import { Platform, TurboModuleRegistry } from 'react-native';

const modules = Platform.OS === 'android' ? TurboModuleRegistry : undefined;
// From Android 15 on, every app is drawn behind the system bars. Before that it has to ask,
// through React Native's `edgeToEdgeEnabled` or through react-native-edge-to-edge.
const device: object = modules?.get('DeviceInfo')?.getConstants?.() ?? {};
const hasAsked = ('isEdgeToEdge' in device && device.isEdgeToEdge) || modules?.get('RNEdgeToEdge');
export const isEdgeToEdge = Number(Platform.Version) >= 35 || hasAsked;
