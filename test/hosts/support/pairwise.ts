export type Choices = Readonly<Record<string, readonly unknown[]>>;
export type Row = Readonly<Record<string, unknown>>;

/** Every two settings that a row holds together. */
export function pairsOf(row: Row): string[] {
  const settings = Object.entries(row).map(([key, value]) => `${key}=${value}`);
  return settings.sort().flatMap((a, index) => settings.slice(index + 1).map((b) => `${a} ${b}`));
}

/** The valid rows that set just two options. */
export function allPairs(choices: Choices, isValid: (row: Row) => boolean): Row[] {
  const entries = Object.entries(choices);
  return entries
    .flatMap(([a, as], index) =>
      entries
        .slice(index + 1)
        .flatMap(([b, bs]) => as.flatMap((x) => bs.map((y) => ({ [a]: x, [b]: y })))),
    )
    .filter(isValid);
}

/** Few rows in which each value of each option meets each value of every other. Greedy. */
export function pairwise(choices: Choices, isValid: (row: Row) => boolean): Row[] {
  const seeds = allPairs(choices, isValid);
  const uncovered = new Set(seeds.flatMap(pairsOf));
  const gain = (row: Row) => pairsOf(row).filter((pair) => uncovered.has(pair)).length;
  const best = (rows: Row[]) => rows.reduce((a, b) => (gain(b) > gain(a) ? b : a));
  const complete = (seed: Row) =>
    Object.entries(choices).reduce(
      (row, [key, values]) =>
        key in row ? row : best(values.map((value) => ({ ...row, [key]: value })).filter(isValid)),
      seed,
    );

  const rows: Row[] = [];
  while (uncovered.size > 0) {
    const row = best(
      seeds
        .filter((seed) => gain(seed) > 0)
        .slice(0, 60)
        .map(complete),
    );
    rows.push(row);
    for (const pair of pairsOf(row)) uncovered.delete(pair);
  }
  return rows;
}
