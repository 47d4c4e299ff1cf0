import { fileURLToPath } from 'node:url';
import type { TestApp } from './TestApp.js';

const FAULTS = fileURLToPath(new URL('faults.cjs', import.meta.url));

/** Runs `regenerate` with a fault of `faults.cjs`. */
export function runWithFault(app: TestApp, fault: string, at = '') {
  return app.exec(['regenerate', '--no-install'], {
    env: { FAULT: fault, FAULT_AT: at, NODE_OPTIONS: `--require ${JSON.stringify(FAULTS)}` },
  });
}
