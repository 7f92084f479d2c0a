import type { Bond } from '../../lore/relation-kinds.js';

/**
 * How to ask for either end of a tie. `{name}` is the other end, `{noun}` what the table of relation kinds calls the
 * answer, and `{culture}` the answer's culture. A kind with no row here is not asked about.
 */
type Wordings = Partial<Record<'source' | 'target', string[]>>;

const THE_ONE = ['who is the {noun} of {name}?', 'which of these is the {noun} of {name}?'];
const ONE_OF_SEVERAL = ['which of these is {a noun} of {name}?', 'who among these is {a noun} of {name}?'];
const PARTNER = [...ONE_OF_SEVERAL, 'who is named as {a noun} of {name}?'];
const SPOUSE = ['who is married to {name}?', 'which of these does {name} marry?'];
const COUNTERPART = [
  'who is the {culture} counterpart of {name}?',
  'which {culture} name is matched with {name}?',
  'who corresponds to {name} in {culture} myth?',
];

export const TIE_WORDINGS: Partial<Record<Bond, Wordings>> = {
  parent: { source: THE_ONE, target: [...ONE_OF_SEVERAL, '{name} is the parent of which of these?'] },
  sibling: { source: ONE_OF_SEVERAL, target: ONE_OF_SEVERAL },
  twin: { source: THE_ONE, target: THE_ONE },
  consort: { source: PARTNER, target: PARTNER },
  married: { source: SPOUSE, target: SPOUSE },
  equivalent: { source: COUNTERPART, target: COUNTERPART },
  identified: { source: COUNTERPART, target: COUNTERPART },
  member: { source: ['which of these is one of the {name}?', 'who is counted among the {name}?'] },
  avatar: { source: ['which of these is an avatar of {name}?'], target: ['{name} is an avatar of whom?'] },
  vizier: { source: ['who serves {name} as vizier?'], target: ['whom does {name} serve as vizier?'] },
  slew: {
    source: ['who kills {name}?', 'at whose hands does {name} die?'],
    target: ['which of these does {name} kill?', 'who is slain by {name}?'],
  },
  overthrew: { source: ['who overthrows {name}?'] },
  abducted: { source: ['who carries off {name}?'], target: ['whom does {name} carry off?'] },
};
