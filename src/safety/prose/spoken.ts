import { matchesOf, narrowed } from '../../core/search.js';
import type { SourceFile, Span } from '../../core/source.js';
import type { Act } from '../act.js';
import { offsetsOf } from '../cues.js';
import { stretchesAround } from '../screen.js';
import { firstSentenceOf, lastSentenceOf } from './grammar.js';
import { type Phrase, PHRASES } from './phrases.js';

export interface SpokenAct extends Act {
  readonly isStatement: boolean;
}

const REACH = 220;

/** Where a file holds one of the `PHRASES`, in whatever voice. */
export function phrasesIn(file: SourceFile): SpokenAct[] {
  return PHRASES.filter(({ cues }) => offsetsOf(cues, file).length > 0).flatMap((phrase) =>
    stretchesAround(offsetsOf(phrase.cues, file), REACH).flatMap((stretch) =>
      actsOf(phrase, file.text, stretch),
    ),
  );
}

function actsOf(sought: Phrase, text: string, stretch: Span): SpokenAct[] {
  const { kind, risk, does, near, unless, pattern, isStatement = false, isGrave } = sought;
  const written = text.slice(stretch.start, stretch.end);
  if (near && !near.test(written)) return [];
  const acts: SpokenAct[] = [];
  for (const { 0: phrase, index } of matchesOf(pattern(), plainWords(written))) {
    const start = stretch.start + index;
    const end = start + phrase.length;
    if (unless?.test(sentenceAround(text, start))) continue;
    const isShown = isGrave?.({ before: paragraphTo(text, start), phrase, after: sentenceFrom(text, end) });
    acts.push({ kind, risk: isShown ? 'grave' : risk, does, start, end, isStatement });
  }
  return acts;
}

function sentenceAround(text: string, offset: number): string {
  return lastSentenceOf((paragraphTo(text, offset) + sentenceFrom(text, offset)).replace(/[.!?]\W*$/, ''));
}

function paragraphTo(text: string, offset: number): string {
  return (
    text
      .slice(Math.max(0, offset - REACH), offset)
      .split('\n\n')
      .at(-1) ?? ''
  );
}

function sentenceFrom(text: string, offset: number): string {
  return firstSentenceOf(text.slice(offset, offset + REACH));
}

/** In lower case, without the emphasis and code marks that may stand between words. Offsets still hold. */
function plainWords(text: string): string {
  const words = text
    .replace(/[*`\t\xa0İ\u2000-\u2018\u201a-\u2bff\ud800-\udfff]|\ufe0f|\b_|_\b/g, ' ')
    .replaceAll('’', "'")
    .toLowerCase();
  // V8 compiles a pattern once for Latin-1 strings and again for others.
  return /[^\0-\xff]/.test(words) ? words : narrowed(words);
}
