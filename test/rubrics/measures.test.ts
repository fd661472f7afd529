import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outlineOf } from '../../src/rubrics/measures/outline.js';
import { folded, Sieve } from '../../src/rubrics/measures/sieve.js';
import { significantWords, SimilarityIndex } from '../../src/rubrics/measures/similarity.js';
import { contains, occurrences } from '../../src/rubrics/terms.js';
import { passageOf } from '../../src/rubrics/verdicts.js';
import { RUNS, soup } from '../support/arbitraries.js';

describe('outlineOf', () => {
  it('reads headings and items outside fences only', () => {
    const text =
      '# A\n\n1. b\n   ```sh\n   # c\n   ```\n\n````md\n```\n## d\n```\n````\n\n~~~\n- e\n~~~\n## F\n```\n## open';
    const { headings, items, fences } = outlineOf(text);
    expect(headings.map(({ title }) => title)).toEqual(['A', 'F']);
    expect(items.map((item) => item.text)).toEqual(['b']);
    expect(fences.map(({ language }) => language)).toEqual(['sh', 'md', '']);
  });

  it('tells tables, rules and paragraphs apart', () => {
    const { tables, paragraphs, items } = outlineOf('a | b\n--|--\n1 | 2\n\n* * *\n\nOne\ntwo\n');
    expect(tables).toEqual([['a | b', '--|--', '1 | 2']]);
    expect(paragraphs.map(({ lines }) => lines)).toEqual([['One', 'two']]);
    expect(items).toEqual([]);
  });
});

describe('Sieve', () => {
  it('never hides a term that is there', () => {
    const term = fc.stringMatching(/^(?:[a-zA-Z#:. -]{1,12}|[示例 #]{1,6})$/);
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), term, fc.string(), (before, one, after) => {
        const text = before + one.toUpperCase() + after;
        expect(contains(passageOf('It', text, new Sieve(folded(text))), one).met).toBe(true);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('serves a text with lines left out, however far into it a term stands', () => {
    const line = fc.record({
      text: soup(['Never', 'ne', 'ver', ' ', '—', 'x'.repeat(90)], 8),
      isKept: fc.boolean(),
    });
    const check = (lines) => {
      const sieve = new Sieve(folded(lines.map(({ text }) => text).join('\n')));
      const part = lines.flatMap(({ text, isKept }) => (isKept ? text : [])).join('\n');
      expect(occurrences(passageOf('It', part, sieve), 'never')).toBe(part.match(/never/gi)?.length ?? 0);
    };
    fc.assert(fc.property(fc.array(line, { maxLength: 30, size: 'max' }), check), RUNS);
  });
});

describe('SimilarityIndex', () => {
  it('agrees with comparing every pair', () => {
    const text = fc
      .subarray(['aaa', 'bbb', 'ccc', 'ddd', 'eee', 'fff'])
      .map((words) => ({ words: significantWords(words.join(' ')) }));
    const jaccard = (a, b) => [...a].filter((word) => b.has(word)).length / (new Set([...a, ...b]).size || 1);
    fc.assert(
      fc.property(fc.array(text, { minLength: 1 }), ([own, ...others]) => {
        const found = new SimilarityIndex([own, ...others], ({ words }) => words).nearest(own.words, own);
        expect(found?.similarity ?? 0).toBe(
          Math.max(0, ...others.map(({ words }) => jaccard(own.words, words))),
        );
      }),
      { seed: 1 },
    );
  });
});
