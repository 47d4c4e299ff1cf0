export { FormSheet } from './FormSheet';
export type { FormSheetProps } from './FormSheet';
export { formSheet, useFormSheet } from './useFormSheet';
export type { FormSheetHandle, FormSheetParams, FormSheetResult } from './useFormSheet';
