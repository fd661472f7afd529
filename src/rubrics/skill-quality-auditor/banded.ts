import { band, type Bands } from '../rubric.js';
import { amount, type Verdict } from '../verdicts.js';

/** Points by how many there are of something. It is met in the top band. */
export function banded(value: number, noun: string, bands: Bands<number>): Verdict {
  return amount({ name: 'The skill' }, value, noun, Number(Object.keys(bands).at(-1))).scoring(
    band(value, bands),
  );
}
