import crypto from 'node:crypto';

export function hash(content: string | Buffer): string {
  // `crypto.hash` takes half the time on a short text, and is there from Node 20.12.
  const whole =
    crypto.hash?.('sha256', content) ?? crypto.createHash('sha256').update(content).digest('hex');
  return whole.slice(0, 16);
}
