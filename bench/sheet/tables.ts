import { median, spread, table, verdict, whole } from '../report.js';
import type { Figures } from './index.js';
import { CLOSED_SHEETS, CYCLES } from './measure.js';
import { ENGINES, SHEETS, type Engine, type Peer } from './subjects.js';

type Sheet = Engine | Peer;

/** Compiled code and caches still grow a little; one sheet left behind is far more than this. */
const FLAT_BYTES_PER_CYCLE = 1000;

const kilobytes = (bytes: number): string => `+${whole(bytes / 1000)} KB`;
const ratio = (ours: number, peer: number): string => (ours / peer).toPrecision(2);
const isEngine = (sheet: Sheet): sheet is Engine => ENGINES.some((engine) => engine === sheet);

function figureTable(figures: Figures): string {
  const { bytes, open, drag, plainCommits, listCommits, closed, growth } = figures;
  const row = (measure: string, cell: (sheet: Sheet) => string, alone = '') => [
    measure,
    ...SHEETS.map(cell),
    alone,
  ];
  const timeRows = (kind: 'script' | 'task', name: string) => {
    const times = (samples: Figures['open']['list']) => spread(samples.map((time) => time[kind]));
    return [
      row(`${name}, press to open, ms`, (sheet) => times(open[sheet]), times(open.list)),
      row(`${name}, 300 px drag and settle, ms`, (sheet) => times(drag[sheet])),
    ];
  };
  const commitRow = (content: string, commits: Figures['plainCommits']) =>
    row(`Commits, ${content}: dragging, settling, in the screen`, (sheet) => {
      const { dragging, settling, screen } = commits[sheet];
      return `${dragging}, ${settling}, ${screen}`;
    });

  return table(
    ['Measure', '`animated`', '`reanimated`', 'gorhom', 'actions-sheet', 'List alone'],
    [
      row('Hermes bytes added to a bare app', (sheet) => kilobytes(bytes[sheet] - bytes.list)),
      row('Hermes bytes added to an app with Reanimated and Gesture Handler', (sheet) =>
        sheet === 'animated' ? '' : kilobytes(bytes[sheet] - bytes.libraries),
      ),
      ...timeRows('script', 'Script time'),
      ...timeRows('task', 'Main thread time'),
      commitRow('empty list', plainCommits),
      commitRow('1,000 rows', listCommits),
      row(
        `${CLOSED_SHEETS} closed sheets: views, listeners`,
        (sheet) => `${closed[sheet].views}, ${closed[sheet].listeners}`,
      ),
      row(`${CYCLES} opens and closes: heap bytes gained by each, nodes, listeners`, (sheet) => {
        if (!isEngine(sheet)) return '';
        const { bytesPerCycle, nodes, listeners } = growth[sheet];
        return `${whole(bytesPerCycle)}, ${nodes}, ${listeners}`;
      }),
    ],
  );
}

function targetTable({ bytes, open, drag, plainCommits, closed, growth }: Figures): string {
  const script = (samples: readonly { script: number }[]) => median(samples.map((s) => s.script));
  const atMost = (name: string, ours: number, peer: number, share: number) => [
    name,
    share === 1 ? 'under 1' : `at most ${share}`,
    ratio(ours, peer),
    verdict(share === 1 ? ours < peer : ours <= peer * share),
  ];
  const none = (name: string, count: number) => [name, '0', String(count), verdict(count <= 0)];
  const onBare = (sheet: Sheet) => bytes[sheet] - bytes.list;
  const onLibraries = (sheet: Sheet) => bytes[sheet] - bytes.libraries;
  const ours = onLibraries('reanimated');
  const fasterDrag = Math.min(script(drag.gorhom), script(drag['actions-sheet']));

  const perEngine = ENGINES.flatMap((engine) => {
    const name = `\`${engine}\``;
    const opening = script(open[engine]);
    const { dragging, screen } = plainCommits[engine];
    const { bytesPerCycle, nodes, listeners } = growth[engine];
    return [
      atMost(`${name} opening ÷ gorhom`, opening, script(open.gorhom), 1 / 2),
      atMost(`${name} opening ÷ actions-sheet`, opening, script(open['actions-sheet']), 1),
      atMost(`${name} drag ÷ the faster peer`, script(drag[engine]), fasterDrag, 1),
      none(`${name} commits while dragging, or in the screen`, dragging + screen),
      none(
        `${name} views and listeners when closed`,
        closed[engine].views + closed[engine].listeners,
      ),
      [
        `${name} heap gained by an open and close`,
        `under ${whole(FLAT_BYTES_PER_CYCLE)} bytes, no node or listener`,
        `${whole(bytesPerCycle)} bytes`,
        verdict(bytesPerCycle < FLAT_BYTES_PER_CYCLE && nodes <= 0 && listeners <= 0),
      ],
    ];
  });

  return table(
    ['Target', 'Limit', 'Measured', 'Result'],
    [
      atMost('`animated` bytes ÷ gorhom, bare app', onBare('animated'), onBare('gorhom'), 1 / 40),
      atMost('`reanimated` bytes ÷ gorhom', ours, onLibraries('gorhom'), 1 / 4),
      atMost('`reanimated` bytes ÷ actions-sheet', ours, onLibraries('actions-sheet'), 1),
      ...perEngine,
    ],
  );
}

export function sheetTables(figures: Figures): string {
  const rounds = `Times are the median (lowest–highest) of ${figures.open.list.length} rounds`;
  const note = `${rounds} in Chromium ${figures.chromium}. A KB is 1,000 bytes.`;
  return [figureTable(figures), note, targetTable(figures)].join('\n\n');
}
