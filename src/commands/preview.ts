import { Refusal } from '../errors.js';

export function preview(_name: string | undefined, _flags: unknown): never {
  throw new Refusal('bad-command', 'preview is not available yet.');
}
