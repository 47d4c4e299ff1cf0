export { MenuSheet } from './MenuSheet';
export type { MenuSheetProps } from './MenuSheet';
export { menuSheet, useMenuSheet } from './useMenuSheet';
export type { MenuSheetHandle, MenuSheetParams, MenuSheetResult } from './useMenuSheet';
