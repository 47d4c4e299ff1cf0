export { scheduleOnRN, scheduleOnUI } from 'react-native-worklets';
export { useScrollOffset } from 'react-native-reanimated';

/** Ends a spring within about half a dp of its target. The default keeps an invisible tail going. */
export const SPRING_REST = { energyThreshold: 2e-6 };
