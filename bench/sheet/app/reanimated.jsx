import { GestureHandlerRootView } from 'react-native-gesture-handler';

import { SheetProvider } from './sheets/kit/SheetProvider';

// The same screen: in this app, the sheet is generated with the other engine.
export { Screen } from './animated';

export function Root({ children }) {
  return (
    <GestureHandlerRootView>
      <SheetProvider>{children}</SheetProvider>
    </GestureHandlerRootView>
  );
}
