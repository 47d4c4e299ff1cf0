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
import { useContext, useEffect } from 'react';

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

/** Closes the sheet when its screen loses focus, or it would cover the next screen. */
export function useBlur(store: SheetStore) {
  const navigation = useContext(NavigationContext);
  useEffect(() => navigation?.addListener('blur', () => store.leaveScreen()), [navigation, store]);
}
