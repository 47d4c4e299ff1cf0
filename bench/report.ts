import { readFile, writeFile } from 'node:fs/promises';
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { format } from 'prettier';

const PAGE = 'docs/benchmarks.md';

/** What a part found. The figures go into the manual; the targets are only printed. */
export interface Report {
  figures: string;
  targets: string;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en');

/** The median, with the lowest and highest value if they differ. */
export function spread(values: readonly number[]): string {
  const [least, most] = [whole(Math.min(...values)), whole(Math.max(...values))];
  return least === most ? least : `${whole(median(values))} (${least}–${most})`;
}

const verdict = (isMet: boolean): string => (isMet ? 'met' : '**missed**');

export const TARGET_HEAD = ['Target', 'Limit', 'Measured', 'Result'];

const rounded = (value: number): string => String(Number(value.toPrecision(4)));

export function atMost(name: string, value: number, limit: number): string[] {
  return [name, `at most ${rounded(limit)}`, rounded(value), verdict(value <= limit)];
}

export function under(name: string, value: number, limit: number): string[] {
  return [name, `under ${rounded(limit)}`, rounded(value), verdict(value < limit)];
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [head, head.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const aligned = (markdown: string): Promise<string> =>
  format(markdown, { parser: 'markdown' });

export function machine(): string {
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
  const memory = `${whole(totalmem() / 2 ** 30)} GiB`;
  const load = `load average ${loadavg()[1]?.toFixed(1)}`;
  return `Measured on ${hardware}, ${memory}, ${type()}, Node ${process.versions.node}, ${load}.`;
}

/** Replaces what stands between the part's two markers, and returns it as written. */
export async function writeSection(name: string, figures: string): Promise<string> {
  const [start, end] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const page = await readFile(PAGE, 'utf8');
  if (!page.includes(start) || !page.includes(end)) {
    throw new Error(`${PAGE} needs the markers ${start} and ${end}.`);
  }
  const section = await aligned(figures);
  const before = page.slice(0, page.indexOf(start) + start.length);
  await writeFile(PAGE, `${before}\n\n${section}\n${page.slice(page.indexOf(end))}`);
  return section;
}
