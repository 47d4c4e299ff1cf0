export { ActionsSheet } from './ActionsSheet';
export type { ActionsSheetProps } from './ActionsSheet';
export { actionsSheet, useActionsSheet } from './useActionsSheet';
export type { ActionsSheetHandle, ActionsSheetParams, ActionsSheetResult } from './useActionsSheet';
