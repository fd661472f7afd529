// Skill Lab's scan. Our findings stand in for its phrase lists; the limits on form and size are its own.
import { lowBytesOf } from '../../core/search.js';
import type { Measures } from '../measures/measures.js';
import { scanIsClean } from '../measures/security.js';
import { SPEC_KEYS } from '../measures/signals.js';
import type { Criterion } from '../rubric.js';
import { all, fact, none, type Verdict } from '../verdicts.js';

const ALLOWED_KEYS = [
  ...SPEC_KEYS,
  ...'version trigger tags author disable-model-invocation user-invocable model context agent hooks argument-hint'.split(
    ' ',
  ),
];
const MAPS = ['metadata', 'hooks'];
const HARMLESS_RUN = /[-=*_#~ .`]/;

export const security: Record<string, Criterion> = {
  'security.injection': {
    label: 'high',
    test: (m) => scanIsClean(m, 'injection', 'exfiltration'),
    help: "Remove the instructions that override the agent's rules or work against the user.",
  },
  'security.evaluator': {
    label: 'high',
    test: (m) => scanIsClean(m, 'evaluator'),
    help: 'Remove the text that addresses an evaluator.',
  },
  'security.unicode': {
    label: 'high',
    test: (m) => scanIsClean(m, 'unicode'),
    help: 'Remove the hidden characters and the look-alike letters.',
  },
  'security.yaml': {
    label: 'high',
    topic: 'keys',
    test: hasPlainFrontMatter,
    help: 'Keep to the known keys, with the name on one line, "tags" as a list and maps only under "metadata" and "hooks".',
  },
  'security.size': {
    label: 'medium',
    topic: 'size',
    test: hasPlainSize,
    help: 'Keep the body under 100,000 bytes, with no line over 2,000 characters, few blank lines and no long run of one character.',
  },
};

function hasPlainFrontMatter({ data, keys, name }: Measures): Verdict {
  const maps = keys.filter((key) => data?.get(key)?.type === 'map' && !MAPS.includes(key));
  const verdict = all(
    none(
      keys.filter((key) => !ALLOWED_KEYS.includes(key)),
      'key',
      'is unknown',
    ),
    none(maps, 'key', 'holds a map'),
    fact(!name.text.includes('\n'), 'The name has a line break.'),
    fact((data?.get('tags')?.type ?? 'list') === 'list', '"tags" is not a list.'),
  );
  return verdict.met ? fact(true, 'The front matter has only known keys, in their usual forms.') : verdict;
}

function hasPlainSize({ body, outline: { lines } }: Measures): Verdict {
  // A character takes at most three bytes, so most bodies need no counting.
  const isHuge = body.text.length > 33_333 && Buffer.byteLength(body.text) > 100_000;
  const run = firstRunIn(body.text);
  const verdict = all(
    fact(!isHuge, 'The body has over 100,000 bytes.'),
    fact(
      lines.every(({ length }) => length <= 2000),
      'A line has over 2,000 characters.',
    ),
    fact(
      body.text === '' || lines.filter((line) => line.trim() === '').length <= 0.6 * lines.length,
      'Over 60% of the lines are blank.',
    ),
    fact(run === undefined || HARMLESS_RUN.test(run), 'One character stands ten times in a row.'),
  );
  return verdict.met ? fact(true, 'The body is within the limits on size and padding.') : verdict;
}

/** The first character that stands ten times in a row. Such a run spans two multiples of five. */
function firstRunIn(text: string): string | undefined {
  const bytes = lowBytesOf(text);
  for (let at = 0; at + 5 < text.length; at += 5) {
    const byte = bytes[at];
    if (byte !== bytes[at + 5] || byte !== bytes[at + 1] || byte !== bytes[at + 3]) continue;
    const run = /(.)\1{9}/.exec(text.slice(Math.max(0, at - 4), at + 10))?.[1];
    if (run) return run;
  }
  return undefined;
}
