import { expect, it } from 'vitest';
import { fileList } from '../../../src/terminal/fileList.js';
import { shellWord } from '../../../src/terminal/shellWord.js';

it.each([
  ['50%,90%', '50%,90%', '"50%,90%"'],
  ['my app', '"my app"', '"my app"'],
  ['C:\\my app\\', "'C:\\my app\\'", '"C:\\my app/"'],
  ['a&b', "'a&b'", '"a&b"'],
  ["$it's", "'$it'\\''s'", "'$it''s'"],
])('quotes %s for each platform', (word, posix, windows) => {
  expect([shellWord(word, 'linux'), shellWord(word, 'win32')]).toEqual([posix, windows]);
});

it('gives the kit one line, even in a sheets folder under another "kit"', () => {
  const files = ['filter/a.ts', 'filter/b.ts', 'kit/index.ts', 'kit/parts/c.ts'].map((path) => ({
    path: `ui/kit/sheets/${path}`,
    action: 'create' as const,
  }));
  expect(fileList(files).match(/ui\/.*/g)).toEqual([
    'ui/kit/sheets/filter/a.ts',
    'ui/kit/sheets/filter/b.ts',
    'ui/kit/sheets/kit/  (2 files)',
  ]);
});
