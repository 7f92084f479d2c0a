import { BONDS, type Bond, rowOf } from '../../../lore/relation-kinds.js';

interface Frame {
  bond: Bond;
  /** Followed by the one whom the subject acts on. */
  active?: string;
  /** Followed by the one who acts on the subject. */
  passive?: string;
}

export const FRAMES: Frame[] = BONDS.map((bond) => ({ bond, ...rowOf(bond) })).filter(
  ({ active, passive }) => active ?? passive,
);

export const BEGETTING = `fathered,fathers,begot,begat,begets,sired,bore,bears,borne,birthed,mothered,gave birth to,gives birth to,given birth to,giving birth to,brought forth`;
/** These tell of birth only with a noun of kinship or a partner: "had a son", "produced A by B". */
export const HAVING = 'had,has,have,produced,produces,conceived';
export const REFERRING = 'refers to,referred to,refer to';
export const EQUATING = 'identified,identifies,identify,equated,equates,equate,syncretized,syncretised,conflated';

/** One word of each, by which a sentence that holds none is passed over. */
export const TELLING_VERBS: ReadonlySet<string> = new Set(
  [
    ...FRAMES.flatMap(({ active = '', passive = '' }) => [active, passive]),
    BEGETTING,
    EQUATING,
    REFERRING,
    'produced,produces,conceived',
  ]
    .flatMap((phrases) => phrases.split(','))
    .map((phrase) => /birth|affair|forth/.exec(phrase)?.[0] ?? phrase.split(' ')[0] ?? ''),
);
