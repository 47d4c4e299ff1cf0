import {
  LinkingContext,
  LocaleDirContext,
  NavigationContainerRefContext,
  NavigationContext,
  NavigationHelpersContext,
  NavigationRouteContext,
  PreventRemoveContext,
  ThemeContext,
} from '@react-navigation/native';
import { createContext, useContext, useEffect } from 'react';

import type { SheetStore } from '../state/SheetStore';

/** Carried into the portal, so that content gets the screen where its sheet is written. */
export const navigationContexts = [
  LinkingContext,
  LocaleDirContext,
  NavigationContainerRefContext,
  NavigationContext,
  NavigationHelpersContext,
  NavigationRouteContext,
  PreventRemoveContext,
  ThemeContext,
];

// If a newer version drops the context, sheets stay open and nothing throws.
const ScreenContext = NavigationContext ?? createContext(undefined);

/** Closes the sheet when its screen loses focus, or it would cover the next screen. */
export function useBlur(store: SheetStore) {
  const navigation = useContext(ScreenContext);
  useEffect(() => navigation?.addListener('blur', () => store.leaveScreen()), [navigation, store]);
}
