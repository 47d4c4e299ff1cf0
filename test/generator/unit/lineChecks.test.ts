import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withChecks, withoutChecks } from '../../../src/store/lineChecks.js';

const TEXT = 'const a = {\n  b: 1,\n  c: 2,\n};\n';

it('gives any text back', () => {
  const texts = fc.array(fc.constantFrom('a', '#', '\n', ' ', 'ö')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(texts, (text) => withoutChecks(withChecks(text)) === text),
    { seed: 1 },
  );
});

it('notices any run of lines that is changed, removed, repeated or moved', () => {
  const lines = withChecks(TEXT).split(/(?<=\n)/);
  for (let start = 0; start < lines.length; start += 1) {
    for (let end = start + 1; end <= lines.length; end += 1) {
      const [before, run, after] = [
        lines.slice(0, start),
        lines.slice(start, end),
        lines.slice(end),
      ];
      const damaged = [
        [before, 'x', run, after],
        [before, after],
        [before, run, run, after],
        [before, after, run],
      ].map((parts) => parts.flat().join(''));
      for (const stored of damaged.filter((stored) => stored !== lines.join('')))
        expect(withoutChecks(stored), stored).toBeUndefined();
    }
  }
});
