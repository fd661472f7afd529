import { lazy, memoized } from '../core/collections.js';
import type { SourceFile } from '../core/source.js';
import { PHRASES } from './prose/phrases.js';
import { screenFor } from './screen.js';
import { type Secret, SECRET_CUES, secretsIn } from './secrets.js';
import { CLIENT_CUES, ENCODING_CUES, HIDING_CUES, SIGNS } from './signs.js';

const screen = lazy(() =>
  screenFor([
    SECRET_CUES,
    CLIENT_CUES,
    ENCODING_CUES,
    HIDING_CUES,
    ...[...SIGNS, ...PHRASES].map(({ cues }) => cues),
  ]),
);
const NONE: readonly number[] = [];
const hitsIn = memoized((file: SourceFile) => screen()(file.text));

/** Where the cues of one list stand in a file. One pass over the file finds those of all lists. */
export function offsetsOf(cues: readonly string[], file: SourceFile): readonly number[] {
  return hitsIn(file).get(cues) ?? NONE;
}

export const secretsOf = memoized((file: SourceFile): Secret[] =>
  secretsIn(file.text, offsetsOf(SECRET_CUES, file)),
);

/** `text` without the file's secrets, even where it quotes one apart from the name that gives it away. */
export function maskSecretsOf(file: SourceFile, text: string): string {
  return valuesOf(file).reduce((masked, value) => masked.replaceAll(value, '*'.repeat(value.length)), text);
}

const valuesOf = memoized((file: SourceFile): string[] =>
  secretsOf(file)
    .filter(({ confidence }) => confidence !== 'unlikely')
    .map(({ start, end }) => file.text.slice(start, end)),
);
