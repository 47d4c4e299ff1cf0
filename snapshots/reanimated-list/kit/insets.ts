import { useContext } from 'react';
import { initialWindowMetrics, SafeAreaInsetsContext } from 'react-native-safe-area-context';

const NONE = { top: 0, right: 0, bottom: 0, left: 0 };

/** Unlike `useSafeAreaInsets`, this does not throw where there is no `SafeAreaProvider`. */
export function useInsets() {
  return useContext(SafeAreaInsetsContext) ?? initialWindowMetrics?.insets ?? NONE;
}
