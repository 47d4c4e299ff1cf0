export { NoDrag } from './NoDrag';
export { useSheet, useSheetParams, useSheetState } from './handle';
export { closeAll } from './stack';
