import type { Bond } from '../bonds.js';

interface Frame {
  bond: Bond;
  /** Followed by the one whom the subject acts on. */
  active?: string;
  /** Followed by the one who acts on the subject. */
  passive?: string;
}

export const FRAMES: Frame[] = [
  {
    bond: 'parent',
    passive:
      'born from the union of|born of the union of|born to|born of|born from|fathered by|begotten by|sired by|borne by',
  },
  { bond: 'spouse', active: 'married|marries|wed|weds|wedded', passive: 'married to|married off to|wedded to|wed to' },
  { bond: 'liaison', active: 'lay with|slept with|mated with|coupled with|consorted with|had an affair with' },
  {
    bond: 'identified',
    passive: 'identified with|equated with|equated to|syncretized with|syncretised with|conflated with|assimilated to',
  },
  { bond: 'equivalent', active: 'corresponds to|corresponded to|corresponding to', passive: 'equivalent to' },
  { bond: 'slew', active: 'slew|slays|killed|kills|murdered|murders', passive: 'slain by|killed by|murdered by' },
  {
    bond: 'overthrew',
    active: 'overthrew|overthrows|dethroned|deposed',
    passive: 'overthrown by|dethroned by|deposed by',
  },
  { bond: 'defeated', active: 'defeated|defeats|vanquished', passive: 'defeated by|vanquished by|overcome by' },
  { bond: 'abducted', active: 'abducted|abducts|kidnapped', passive: 'abducted by|kidnapped by|carried off by' },
  { bond: 'fosterParent', active: 'fostered', passive: 'fostered by' },
];

export const BEGETTING = `fathered|fathers|begot|begat|begets|sired|bore|bears|borne|birthed|mothered|gave birth to|gives birth to|given birth to|giving birth to|brought forth`;
/** These tell of birth only with a noun of kinship or a partner: "had a son", "produced A by B". */
export const HAVING = 'had|has|have|produced|produces|conceived';
export const REFERRING = 'refers to|referred to|refer to';
export const EQUATING = 'identified|identifies|identify|equated|equates|equate|syncretized|syncretised|conflated';

/** One word of each, by which a sentence that holds none is passed over. */
export const TELLING_VERBS: ReadonlySet<string> = new Set(
  [
    ...FRAMES.flatMap(({ active = '', passive = '' }) => [active, passive]),
    BEGETTING,
    EQUATING,
    REFERRING,
    'produced|produces|conceived',
  ]
    .flatMap((phrases) => phrases.split('|'))
    .map((phrase) => /birth|affair|forth/.exec(phrase)?.[0] ?? phrase.split(' ')[0] ?? ''),
);
