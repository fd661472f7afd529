import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PHRASES } from '../../src/safety/prose/phrases.js';
import { screenFor } from '../../src/safety/screen.js';
import { SECRET_CUES } from '../../src/safety/secrets.js';
import { CLIENT_CUES, ENCODING_CUES, HIDING_CUES, SIGNS } from '../../src/safety/signs.js';
import { RUNS, soup } from '../support/arbitraries.js';

test('the screen finds what a search for each cue finds', () => {
  const lists = [['curl', 'rm -'], ['*token'], ['://'], ['忽略之前'], ['cur token curl', 'token token']];
  const patterns = [
    /(?<![a-z])(?:curl|rm\s-)/gi,
    /token/gi,
    /:\/\//g,
    /忽略之前/g,
    /(?<![a-z])(?=cur\stoken\scurl|token\stoken)/gi,
  ];
  const screen = screenFor(lists);
  const parts = [
    'curl',
    'CURL',
    'cur',
    'l',
    'rm',
    ' ',
    '\n',
    '-',
    'Token',
    ' token ',
    ':',
    '/',
    '忽略',
    '之前',
    '😀',
    'ţurl',
  ];
  const check = (text) => {
    const hits = screen(text);
    expect(lists.map((list) => hits.get(list) ?? [])).toEqual(
      patterns.map((pattern) => [...text.matchAll(pattern)].map(({ index }) => index)),
    );
  };
  fc.assert(fc.property(soup(parts), check), RUNS);
});

test("each of the scan's own cues is found, even as the whole text", () => {
  const lists = [
    SECRET_CUES,
    CLIENT_CUES,
    ENCODING_CUES,
    HIDING_CUES,
    ...[...SIGNS, ...PHRASES].map(({ cues }) => cues),
  ];
  const screen = screenFor(lists);
  const missed = lists.flatMap((list) =>
    list.filter((cue) => !screen(cue.replace(/^\*/, '')).get(list)?.includes(0)),
  );
  expect(missed).toEqual([]);
});
