import { Refusal } from '../errors.js';

export function migrate(_flags: unknown): never {
  throw new Refusal('bad-command', 'migrate is not available yet.');
}
