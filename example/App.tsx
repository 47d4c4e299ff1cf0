import { SafeAreaProvider } from 'react-native-safe-area-context';
import { GestureHandlerRootView } from 'react-native-gesture-handler';

import { Navigation } from './src/Navigation';
import { PreferencesProvider } from './src/preferences';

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
