import {
  LinkingContext,
  LocaleDirContext, // #navigation7
  NavigationContainerRefContext,
  NavigationContext,
  NavigationHelpersContext,
  NavigationRouteContext,
  PreventRemoveContext,
  ThemeContext, // #navigation7
} from '@react-navigation/native';
import { LocalRouteParamsContext } from 'expo-router/build/Route'; // #router
import { createContext, useContext, useEffect } from 'react';

import type { SheetStore } from '../state/SheetStore';

/** Carried into the portal, so that content gets the screen where its sheet is written. */
export const navigationContexts = [
  LinkingContext,
  LocaleDirContext, // #navigation7
  LocalRouteParamsContext, // #router
  NavigationContainerRefContext,
  NavigationContext,
  NavigationHelpersContext,
  NavigationRouteContext,
  PreventRemoveContext,
  ThemeContext, // #navigation7
];

// If a newer version drops the context, sheets stay open and nothing throws.
const ScreenContext = NavigationContext ?? createContext(undefined);

/** Closes the sheet when its screen loses focus, or it would cover the next screen. */
export function useBlur(store: SheetStore) {
  const navigation = useContext(ScreenContext);
  useEffect(() => navigation?.addListener('blur', () => store.leaveScreen()), [navigation, store]);
}
