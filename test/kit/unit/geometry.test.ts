import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  easingFrom,
  listShare,
  resolvePoint,
  restingPoint,
  stretch,
} from '../../../templates/kit/motion/geometry.js';

const travel = { points: [200, 600], dismissible: true, free: false, overdrag: 0.25 };

describe('geometry', () => {
  it('resolves dp, percent and content', () => {
    expect([320, '25%', 'content'].map((point) => resolvePoint(point, 800, 720))).toEqual([
      320, 200, 720,
    ]);
  });

  it.each([
    [{}, 390, 0, 200],
    [{}, 390, 100, 600],
    [{}, 190, -500, 0],
    [{ dismissible: false }, 190, -5000, 200],
    [{ free: true }, 390, 900, 390],
    [{ free: true }, 640, 0, 600],
    [{ free: true }, 90, 0, 0],
    [{ free: true, dismissible: false }, 90, 0, 200],
  ])('%o let go at %i dp and %i dp/s rests at %i', (changes, visible, velocity, rest) => {
    expect(restingPoint({ ...travel, ...changes }, visible, velocity)).toBe(rest);
  });

  it('resists below the smallest point only if the sheet cannot be dismissed', () => {
    expect([stretch(travel, 700, 0.25), stretch(travel, 100, 0.25)]).toEqual([625, 100]);
    expect(stretch({ ...travel, dismissible: false }, 100, 0.25)).toBe(175);
  });

  it('starts a timing curve at the speed of the finger, within a valid bezier', () => {
    const check = fc.property(
      fc.integer({ min: 1, max: 900 }),
      fc.integer({ min: 1, max: 9000 }),
      (distance, velocity) => {
        const [x1, y1] = easingFrom([0.2, 0, 0, 1], 250, -distance, -velocity);
        expect(((y1 / x1) * distance) / 0.25).toBeCloseTo(velocity, 5);
        expect(Math.max(x1, y1)).toBeLessThanOrEqual(1 + 1e-9);
      },
    );
    fc.assert(check, { seed: 1 });
    expect(easingFrom([0.2, 0, 0, 1], 250, 100, -500)).toEqual([0.2, 0, 0, 1]);
  });

  it('gives a push to the sheet first and a pull to the list first', () => {
    expect([
      listShare(50, 80, 0),
      listShare(50, 20, 0),
      listShare(-50, 0, 20),
      listShare(-50, 0, 80),
    ]).toEqual([0, 30, -20, -50]);
  });
});
