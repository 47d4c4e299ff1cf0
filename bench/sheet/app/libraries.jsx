import { GestureHandlerRootView } from 'react-native-gesture-handler';
import Animated from 'react-native-reanimated';

export { Screen } from './list';

export function Root({ children }) {
  return (
    <GestureHandlerRootView>
      <Animated.View style={{ flex: 1 }}>{children}</Animated.View>
    </GestureHandlerRootView>
  );
}
