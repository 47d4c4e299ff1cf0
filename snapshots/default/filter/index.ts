export { FilterSheet } from './FilterSheet';
export type { FilterSheetProps } from './FilterSheet';
export { filterSheet, useFilterSheet } from './useFilterSheet';
export type { FilterSheetHandle, FilterSheetParams, FilterSheetResult } from './useFilterSheet';
