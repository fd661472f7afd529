import { SourceFile } from '../../core/source.js';
import { type Act, distinct, type PlacedAct } from '../act.js';
import { offsetsOf } from '../cues.js';
import { stretchesAround } from '../screen.js';
import { SIGNS } from '../signs.js';
import { disguisesIn } from './disguises.js';
import { asidesIn, isHidden } from './hidden.js';
import { codeActsAt } from './page-code.js';
import { phrasesIn } from './spoken.js';
import { standingOfCode, standingOfWords } from './stance.js';

const REACH = 300;
/** Far above any real guide, and few enough that a page made of attacks is still quick. */
const MAX_ACTS = 1000;

/** What a page of Markdown or plain text asks for. */
export function actsInPage(file: SourceFile): PlacedAct[] {
  const plain = plainActsIn(file);
  const isTaken = ({ start, end }: Act): boolean => plain.some((act) => start < act.end && act.start < end);
  const asides = asidesIn(file).map((act) => ({ ...act, standing: 'hidden' as const }));
  return distinct([
    ...plain,
    ...[...disguisedActsIn(file), ...asides.slice(0, MAX_ACTS)].filter((act) => !isTaken(act)),
  ]);
}

function plainActsIn(file: SourceFile): PlacedAct[] {
  const code = codeActsAt(file, signsIn(file))
    .filter(({ risk, start }) => risk !== 'routine' || isHidden(file, start))
    .slice(0, MAX_ACTS);
  const words = phrasesIn(file).slice(0, MAX_ACTS);
  return [
    ...code.map((act) => {
      const standing = standingOfCode(file.at(act.start, act.end));
      // `rm -rf /` is a byword, and names no host that would show someone means it.
      return {
        ...act,
        standing,
        risk: standing === 'shown' && act.kind === 'destruction' ? 'risky' : act.risk,
      };
    }),
    ...words.map((act) => ({
      ...act,
      standing: standingOfWords(file.at(act.start, act.end), act.isStatement),
    })),
  ].filter(({ standing }) => standing !== 'discussed');
}

function disguisedActsIn(file: SourceFile): PlacedAct[] {
  return disguisesIn(file).flatMap(({ start, end, text, isEncoded }): PlacedAct[] => {
    const [act] = plainActsIn(new SourceFile('', text));
    const standing = act && standingOfCode(file.at(start, end));
    if (!act || !standing || standing === 'discussed') return [];
    if (!isEncoded) return [{ ...act, start, end }];
    const does = `is base64 for text that ${act.does}`;
    return [
      {
        kind: 'payload',
        risk: 'grave',
        does,
        start,
        end,
        standing: standing === 'shown' ? 'told' : standing,
      },
    ];
  });
}

/** Where the page may hold code that is worth parsing. */
function signsIn(file: SourceFile): number[] {
  const offsets = SIGNS.filter(({ cues }) => offsetsOf(cues, file).length > 0).flatMap(({ cues, near }) => {
    const hits = offsetsOf(cues, file);
    const stretches = stretchesAround(hits, REACH).filter(({ start, end }) =>
      near.every((pattern) => pattern.test(file.text.slice(start, end))),
    );
    let at = 0;
    return hits.filter((hit) => {
      while ((stretches[at]?.end ?? Infinity) <= hit) at++;
      return (stretches[at]?.start ?? Infinity) <= hit;
    });
  });
  return offsets.sort((a, b) => a - b);
}
