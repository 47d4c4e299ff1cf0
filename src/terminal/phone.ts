import { typicalShare } from '../options/snapPoints.js';
import type { SheetOptions, SnapPoint } from '../options/types.js';

const ROWS = 10;
const COLUMNS = 16;
const WIDTH_DP = 390;
// The smallest snap point is drawn darkest.
const SHADES = ['█', '▒', '░'];

const label = (point: SnapPoint): string => (typeof point === 'number' ? `${point} dp` : point);

/** A phone in text, with how far the sheet reaches at each snap point. */
export function phonePicture({ position, snapPoints }: SheetOptions): string {
  const isVertical = position === 'bottom' || position === 'top';
  const length = isVertical ? ROWS : COLUMNS;
  const reaches = snapPoints
    .map((point) => {
      const share = Math.min(1, typicalShare(point, isVertical ? undefined : WIDTH_DP));
      return { point, cells: Math.max(1, Math.round(share * length)) };
    })
    .sort((a, b) => a.cells - b.cells);

  const shadeOf = (index: number): string => SHADES[index % SHADES.length] ?? ' ';
  const cells = Array.from({ length }, (_, depth) => ({
    shade: shadeOf(reaches.findIndex(({ cells }) => depth < cells)),
    labels: reaches.filter(({ cells }) => cells === depth + 1).map(({ point }) => label(point)),
  }));
  if (position === 'bottom' || position === 'right') cells.reverse();

  const rows = isVertical
    ? cells.map(
        ({ shade, labels }) =>
          `│${shade.repeat(COLUMNS)}│${labels.length > 0 ? ` ◂ ${labels.join(', ')}` : ''}`,
      )
    : Array.from({ length: ROWS }, (_, row) => {
        const legend = reaches[row] ? ` ${shadeOf(row)} ${label(reaches[row].point)}` : '';
        return `│${cells.map(({ shade }) => shade).join('')}│${legend}`;
      });
  return [`╭${'─'.repeat(COLUMNS)}╮`, ...rows, `╰${'─'.repeat(COLUMNS)}╯`].join('\n');
}
