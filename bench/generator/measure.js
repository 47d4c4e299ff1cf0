// @ts-check
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PEAK_MEMORY = fileURLToPath(new URL('peakMemory.cjs', import.meta.url));

/** @typedef {{ ms: number, mib: number }} Sample */
/** @typedef {{ median: number, low: number, high: number }} Spread */

/**
 * Runs Node once. The memory probe costs a little time, so start-up measures go without.
 * `caches` is the folder in which create-sheet keeps compiled code. Node reads `certificates` at
 * every start, which pads `node -e 0` and flatters each ratio, so the machine's own are left out.
 * @param {string[]} args
 * @returns {Sample}
 */
export function runNode(args, { cwd = '.', memory = false, caches = '', certificates = '' } = {}) {
  const probe = memory ? ['--require', PEAK_MEMORY] : [];
  const start = performance.now();
  const { status, stderr, stdout } = spawnSync(process.execPath, [...probe, ...args], {
    cwd,
    env: { ...process.env, XDG_CACHE_HOME: caches, NODE_EXTRA_CA_CERTS: certificates || undefined },
    encoding: 'utf8',
  });
  const ms = performance.now() - start;
  if (status !== 0)
    throw new Error(`node ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return { ms, mib: Number(/peak-kib (\d+)\s*$/.exec(stderr)?.[1]) / 1024 };
}

/** @param {number[]} values */
function spreadOf(values) {
  const sorted = values.toSorted((a, b) => a - b);
  /** @param {number} share */
  const at = (share) => sorted[Math.round((sorted.length - 1) * share)] ?? NaN;
  return { median: at(0.5), low: at(0.25), high: at(0.75) };
}

/**
 * Runs the cases in turn, round after round, so that a slow spell hits all alike. The first round
 * warms the file cache and is not counted.
 * @template {string} Name
 * @param {number} rounds
 * @param {Record<Name, () => Sample>} cases
 * @returns {Record<Name, { ms: Spread, mib: Spread }>}
 */
export function interleave(rounds, cases) {
  /** @type {[string, () => Sample][]} */
  const entries = Object.entries(cases);
  const samples = Array.from({ length: rounds + 1 }, () => entries.map(([, run]) => run())).slice(
    1,
  );
  const results = entries.map(([name], index) => {
    const own = samples.flatMap((round) => round[index] ?? []);
    return [
      name,
      { ms: spreadOf(own.map(({ ms }) => ms)), mib: spreadOf(own.map(({ mib }) => mib)) },
    ];
  });
  return Object.fromEntries(results);
}
