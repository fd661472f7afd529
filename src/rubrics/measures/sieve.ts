import { lowBytesOf } from '../../core/search.js';

const GRAM = 4;
const SLOT_BITS = 16;
const MULTIPLIER = 0x7feb352d;

/** In lower case, with a stand-in for each character beyond ASCII. Offsets still hold, and it is quick to search. */
export function folded(text: string): string {
  return Buffer.from(text.replace(/[\x80-\uffff]/g, '\x7f'), 'latin1')
    .toString('latin1')
    .toLowerCase();
}

/**
 * The hashes of every four characters in a row of a folded text. The rubrics look for some 300 terms in each file,
 * and most are absent. One pass over the file rules those out, in place of a search for each.
 */
export class Sieve {
  readonly #bits = new Int32Array(2 ** SLOT_BITS / 32);

  constructor(text: string) {
    mark(lowBytesOf(text), text.length - GRAM, this.#bits);
  }

  /** False only when the term with these `gramsOf` is surely absent. */
  mayHold(grams: readonly number[]): boolean {
    const bits = this.#bits;
    for (const slot of grams) if (((bits[slot >> 5] ?? 0) & (1 << slot)) === 0) return false;
    return true;
  }
}

function mark(bytes: DataView, last: number, bits: Int32Array): void {
  for (let at = 0; at <= last; at++) {
    const slot = slotAt(bytes, at);
    bits[slot >> 5] = (bits[slot >> 5] ?? 0) | (1 << slot);
  }
}

/** Of a folded term. */
export function gramsOf(term: string): number[] {
  const bytes = lowBytesOf(term);
  return Array.from({ length: Math.max(0, term.length + 1 - GRAM) }, (_, at) => slotAt(bytes, at));
}

function slotAt(bytes: DataView, at: number): number {
  return Math.imul(bytes.getInt32(at, true), MULTIPLIER) >>> (32 - SLOT_BITS);
}
