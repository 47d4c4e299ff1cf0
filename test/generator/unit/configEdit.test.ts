import { describe, expect, it } from 'vitest';
import { addKeyBefore, removeKey, setKey } from '../../../src/config/edit.js';
import { withVersion } from '../../../src/config/record.js';

describe('setKey', () => {
  it.each([
    ['{}', '{\n  "k": 1\n}'],
    ['{ "a": 0 }', '{ "a": 0, "k": 1 }'],
    ['{ "k": 0 /* why */ }', '{ "k": 1 /* why */ }'],
    ['{\n\t"a": 0 // about a\n}', '{\n\t"a": 0, // about a\n\t"k": 1\n}'],
    ['{\n    "a": 0,\n}', '{\n    "a": 0,\n    "k": 1,\n}'],
    ['{\n  // nothing yet\n}', '{\n  // nothing yet\n  "k": 1\n}'],
  ])('edits %j', (before, after) => expect(setKey(before, [], 'k', 1)).toBe(after));

  it('indents a nested object as the file does', () => {
    expect(setKey('{\n\t"s": {}\n}', ['s'], 'k', { p: ['50%', 2] })).toBe(
      '{\n\t"s": {\n\t\t"k": {\n\t\t\t"p": ["50%", 2]\n\t\t}\n\t}\n}',
    );
  });
});

describe('removeKey', () => {
  it.each([
    ['{\n  "k": {}\n}', '{\n}'],
    ['{\n  "a": 0, // about a\n  "k": {}\n  // last\n}', '{\n  "a": 0 // about a\n  // last\n}'],
    ['{\n  "k": {},\n  // about b\n  "b": 0\n}', '{\n  // about b\n  "b": 0\n}'],
    ['{\n  "a": 0,\n  "k": {},\n}', '{\n  "a": 0,\n}'],
    ['{ "k": 1 /* c */, "b": 0 }', '{  /* c */ "b": 0 }'],
  ])('edits %j', (before, after) => expect(removeKey(before, [], 'k')).toBe(after));
});

describe('addKeyBefore', () => {
  it.each([
    ['{\n\t"z": 0\n}', '{\n\t"k": 1,\n\t"z": 0\n}'],
    [
      '{\n  "a": 0, /* a */ // a\n  // about z\n  "z": 0\n}',
      '{\n  "a": 0, /* a */ // a\n  "k": 1,\n  // about z\n  "z": 0\n}',
    ],
    ['{ /* one\ntwo */\n  "z": 0\n}', '{ /* one\ntwo */\n  "k": 1,\n  "z": 0\n}'],
    ['{ "z": 0 }', '{ "z": 0, "k": 1 }'],
  ])('edits %j', (before, after) => expect(addKeyBefore(before, [], 'k', 1, 'z')).toBe(after));
});

it.each([
  ['{ "version": /* old */ "1", "sheets": {} }', '{ "version": /* old */ 2, "sheets": {} }'],
  ['{\n  // Ours.\n  "sheets": {}\n}', '{\n  "version": 2,\n  // Ours.\n  "sheets": {}\n}'],
  ['{ "version": "2" }', '{ "version": "2" }'],
])('raises the version of %j', (before, after) => expect(withVersion(before)).toBe(after));
