import { expect, it } from 'vitest';
import { merge } from '../../src/merge/merge.js';
import { sameCode } from '../../src/merge/sameCode.js';
import { format } from './support/format.js';
import { generate } from './support/generate.js';
import { applyEdits, optionChanges, usualEdits } from './support/usualEdits.js';

const edits = Object.values(usualEdits);

// Each edit meets each change, among all the others. In turn, each is also made alone.
it.each(optionChanges.map((change, index) => ({ ...change, alone: edits[index % edits.length]! })))(
  'the usual edits merge to what making them afterwards gives, when $key goes from $from to $to',
  async ({ key, from, to, alone }) => {
    const [base, next] = [await generate({ [key]: from }), await generate({ [key]: to })];
    for (const made of [edits.flat(), alone]) {
      const mine = await format(applyEdits(base, made));
      const { markers } = await merge({ base, mine, next }, true, format);
      expect(sameCode(markers, applyEdits(next, made), true), markers).toBe(true);
    }
  },
);
