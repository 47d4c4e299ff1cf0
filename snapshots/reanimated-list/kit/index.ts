export { NoDrag } from './NoDrag';
export { useSheet, useSheetParams, useSheetState } from './handle';
export { closeAll } from './stack';
export type { CloseRequest, OpenOptions, SheetHandle, SheetProps, SheetSettings } from './types';
