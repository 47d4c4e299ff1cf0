import { createContext, useContext } from 'react';
import { initialWindowMetrics, SafeAreaInsetsContext } from 'react-native-safe-area-context';

const NONE = { top: 0, right: 0, bottom: 0, left: 0 };
// If a newer version drops the context, sheets keep the insets that the app started with.
const Insets = SafeAreaInsetsContext ?? createContext(null);

/** Unlike `useSafeAreaInsets`, this does not throw where there is no `SafeAreaProvider`. */
export function useInsets() {
  return useContext(Insets) ?? initialWindowMetrics?.insets ?? NONE;
}
