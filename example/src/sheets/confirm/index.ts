export { ConfirmSheet } from './ConfirmSheet';
export type { ConfirmSheetProps } from './ConfirmSheet';
export { confirmSheet, useConfirmSheet } from './useConfirmSheet';
export type { ConfirmSheetHandle, ConfirmSheetParams, ConfirmSheetResult } from './useConfirmSheet';
