export { TabsSheet } from './TabsSheet';
export type { TabsSheetProps } from './TabsSheet';
export { tabsSheet, useTabsSheet } from './useTabsSheet';
export type { TabsSheetHandle, TabsSheetParams, TabsSheetResult } from './useTabsSheet';
