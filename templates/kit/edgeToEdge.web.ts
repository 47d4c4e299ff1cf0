// react-native-web has no TurboModuleRegistry, and most bundlers refuse the import.
export const isEdgeToEdge = false;
