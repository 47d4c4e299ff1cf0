export { PickerSheet } from './PickerSheet';
export type { PickerSheetProps } from './PickerSheet';
export { pickerSheet, usePickerSheet } from './usePickerSheet';
export type { PickerSheetHandle, PickerSheetParams, PickerSheetResult } from './usePickerSheet';
