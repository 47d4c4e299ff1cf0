export { CardSheet } from './CardSheet';
export type { CardSheetProps } from './CardSheet';
export { cardSheet, useCardSheet } from './useCardSheet';
export type { CardSheetHandle, CardSheetParams, CardSheetResult } from './useCardSheet';
