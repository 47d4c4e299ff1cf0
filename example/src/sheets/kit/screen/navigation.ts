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
import { useContext, useEffect } from 'react';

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

/** Closes the sheet when its screen loses focus, or it would cover the next screen. */
export function useBlur(store: SheetStore) {
  const navigation = useContext(NavigationContext);
  useEffect(() => navigation?.addListener('blur', () => store.leaveScreen()), [navigation, store]);
}
