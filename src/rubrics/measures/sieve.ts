import { lowBytesOf, narrowed } from '../../core/search.js';

const GRAM = 4;
const MOST_SLOTS = 2 ** 16;
const MULTIPLIER = 0x7feb352d;

export const STAND_IN = '\x7f';

/** In lower case, with a stand-in for each character beyond ASCII. Offsets still hold, and it is quick to search. */
export function folded(text: string): string {
  return narrowed(text.replace(/[\x80-\uffff]/g, STAND_IN)).toLowerCase();
}

/**
 * The hashes of every four characters in a row of a folded text. The rubrics look for some 300 terms in each file,
 * and most are absent. One pass over the file rules those out, in place of a search for each.
 */
export class Sieve {
  readonly #bits: Int32Array;

  constructor(text: string) {
    // A power of two, with at least eight slots to a character.
    const slots = Math.min(MOST_SLOTS, 2 ** (32 - Math.clz32(8 * text.length + 31)));
    this.#bits = new Int32Array(slots / 32);
    mark(lowBytesOf(text), text.length - GRAM, this.#bits);
  }

  /** False only when the term with these `gramsOf` is surely absent. */
  mayHold(grams: readonly number[]): boolean {
    const bits = this.#bits;
    for (const hash of grams)
      if (((bits[(hash >> 5) & (bits.length - 1)] ?? 0) & (1 << hash)) === 0) return false;
    return true;
  }
}

function mark(bytes: DataView, last: number, bits: Int32Array): void {
  const mask = bits.length - 1;
  for (let at = 0; at <= last; at++) {
    const hash = hashAt(bytes, at);
    bits[(hash >> 5) & mask] = (bits[(hash >> 5) & mask] ?? 0) | (1 << hash);
  }
}

/** Of a folded term. */
export function gramsOf(term: string): number[] {
  const bytes = lowBytesOf(term);
  return Array.from({ length: Math.max(0, term.length + 1 - GRAM) }, (_, at) => hashAt(bytes, at));
}

function hashAt(bytes: DataView, at: number): number {
  return Math.imul(bytes.getInt32(at, true), MULTIPLIER) >>> 16;
}
