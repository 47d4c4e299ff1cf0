export { RowsSheet } from './RowsSheet';
export type { RowsSheetProps } from './RowsSheet';
export { rowsSheet, useRowsSheet } from './useRowsSheet';
export type { RowsSheetHandle, RowsSheetParams, RowsSheetResult } from './useRowsSheet';
