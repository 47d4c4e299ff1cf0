export { NoDrag } from './parts/Body';
export type { SheetProps, SheetSettings } from './parts/Sheet';
export { useSheet, useSheetParams, useSheetState, type SheetHandle } from './state/handle';
export type { CloseRequest, OpenOptions } from './state/SheetStore';
export { closeAll } from './state/stack';
