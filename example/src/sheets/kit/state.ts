export type SheetState = typeof CLOSED;

export const CLOSED = {
  isOpen: false,
  /** Open, or still on its way out. */
  isShown: false,
  index: 0,
  /** Where a free drag left the sheet, as a share of the largest snap point. */
  freeAt: undefined as number | undefined,
  params: undefined as unknown,
  /** Higher for the sheet that was opened later. */
  order: 0,
};
