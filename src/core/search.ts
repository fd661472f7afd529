// Ways to search long text. A pattern looks at every character, while `indexOf` leaps from one occurrence of a
// literal's first character to the next, about ten times as fast where that character is rare.
import { cached } from './collections.js';

/** From common to rare. Any other character is rarer still. */
const COMMON = ' etaoinsrlcdhupmfg-.`b/ywv:k';

/** A literal from its rarest character on. A tail of one common character would be found far too often. */
export const tailOf = cached((literal: string): string => {
  const rarities = literal.split('').map((character) => COMMON.indexOf(character) >>> 0);
  if (literal.length > 1 && COMMON.includes(literal.slice(-1))) rarities.pop();
  return literal.slice(rarities.indexOf(Math.max(...rarities)));
});

/** The same as `text.includes(literal)`. */
export function holds(text: string, literal: string): boolean {
  const tail = tailOf(literal);
  const lead = literal.length - tail.length;
  for (let at = text.indexOf(tail, lead); at !== -1; at = text.indexOf(tail, at + 1))
    if (text.startsWith(literal, at - lead)) return true;
  return false;
}

/** What a sticky pattern matches at `offset`, or a global one from there on. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text) ?? undefined;
}

/** Like `text.matchAll(pattern)`, which spends microseconds on a copy of the pattern at each call. */
export function* matchesOf(pattern: RegExp, text: string): Generator<RegExpExecArray> {
  for (let at = 0, match; (match = matchAt(pattern, text, at));) {
    at = Math.max(pattern.lastIndex, match.index + 1);
    pattern.lastIndex = 0;
    yield match;
  }
}

/** All the matches of a sticky pattern that starts with the literal `start`. */
export function matchesFrom(start: string, pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let at = text.indexOf(start); at !== -1;) {
    const match = matchAt(pattern, text, at);
    if (match) matches.push(match);
    at = text.indexOf(start, match ? pattern.lastIndex : at + 1);
  }
  return matches;
}

let scratch = Buffer.alloc(0);

/** Starts with the low byte of each character, as a loop reads bytes far faster. The next call overwrites it. */
export function lowBytesOf(text: string): Buffer {
  if (scratch.length < text.length) scratch = Buffer.alloc(Math.max(text.length, 2 * scratch.length));
  scratch.write(text, 'latin1');
  return scratch;
}

/** Latin-1 text, held at one byte a character. V8 keeps two for any slice of a file that has a wider one. */
export function narrowed(text: string): string {
  return lowBytesOf(text).toString('latin1', 0, text.length);
}
