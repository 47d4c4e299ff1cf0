export const REANIMATED = 'react-native-reanimated';
export const WORKLETS = 'react-native-worklets';
export const GESTURE_HANDLER = 'react-native-gesture-handler';
export const SAFE_AREA = 'react-native-safe-area-context';
export const FLASH_LIST = '@shopify/flash-list';
export const TESTING_LIBRARY = '@testing-library/react-native';
export const JEST_PRESET = '@react-native/jest-preset';
