export { NoDrag } from './parts/Body';
export { useSheet, useSheetParams, useSheetState } from './state/handle';
export { closeAll } from './state/stack';
