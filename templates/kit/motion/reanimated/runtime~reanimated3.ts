import { runOnJS, runOnUI } from 'react-native-reanimated';

export { useScrollViewOffset as useScrollOffset } from 'react-native-reanimated';

/** Ends a spring within half a dp of its target. The defaults keep an invisible tail going. */
export const SPRING_REST: object = { restDisplacementThreshold: 0.5, restSpeedThreshold: 10 };

export function scheduleOnRN(callback: (value: number) => void, value: number) {
  'worklet';
  runOnJS(callback)(value);
}

export function scheduleOnUI<Args extends unknown[]>(task: (...args: Args) => void, ...args: Args) {
  runOnUI(task)(...args);
}
