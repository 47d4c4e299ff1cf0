import { SafeAreaProvider } from 'react-native-safe-area-context';
import { GestureHandlerRootView } from 'react-native-gesture-handler';

import { Navigation } from './Navigation';
import { PreferencesProvider } from './preferences';

export default function App() {
  return (
    <GestureHandlerRootView>
      <SafeAreaProvider>
        <PreferencesProvider>
          <Navigation />
        </PreferencesProvider>
      </SafeAreaProvider>
    </GestureHandlerRootView>
  );
}
