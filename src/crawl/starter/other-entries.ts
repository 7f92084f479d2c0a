import { cannotBeEntry } from '../../extract/classify/metadata.js';
import { kindOfNoun } from '../../extract/classify/nouns.js';
import type { EntryType } from '../../lore/entry.js';
import { findCultures } from '../../lore/vocabulary.js';
import { capitalised } from '../../text/phrasing.js';
import type { Synset, WordNet } from '../../text/wordnet.js';
import { isEpithet } from './deities.js';
import { isCapitalised, type StarterEntry, withDistinctAliases } from './starter-entry.js';

/** WordNet labels a sense of myth in its gloss, as in "(Norse mythology) a wolf". */
const LABEL = /^\(([^)]*) (?:mythology|legend)\) /;
/** The first that an entry stands under gives its type. */
const TYPE_OF_CLASS: [classes: string[], type: EntryType][] = [
  [['mythical monster', 'giant'], 'creature'],
  [['imaginary place', 'location', 'body of water', 'structure'], 'place'],
  [['imaginary being', 'spiritual being', 'person'], 'figure'],
  [['artifact', 'matter'], 'object'],
  [['act'], 'story'],
];
/** "Any of three sisters" defines the sisters; "one of the three Sisters" defines one of them. */
const ANY_OF_A_GROUP = /^(?:in [^;]* mythology )?(?:any of|one of (?!the \S+ ?\p{Lu})|a member of)/u;
/** What a gloss says before this is what its subject is. */
const HEAD_END = /[;:(,]| (?:of|who|whose|that|with|in|by|for) /;
const CLASS_NAME = / (?:deity|god|monster|creature)$/;
const WHOLE_GROUP = /^(?:\d+ |(?:the )?(?:group of|\w+ of gods) )/;

/** WordNet's heroes, monsters, groups, places, objects and stories: all of myth that is not among the `deities`. */
export function findOtherEntries(wordNet: WordNet, deities: StarterEntry[]): StarterEntry[] {
  const labelled = ['mythology)', 'legend)'].flatMap(wordNet.synsetsWith).filter(({ gloss }) => {
    const label = LABEL.exec(gloss)?.[1];
    return label && (label === 'classical' || findCultures(label).length > 0);
  });
  const below = ['mythical being', 'deity'].flatMap((word) =>
    wordNet.sensesOf(word).flatMap((root) => descendants(wordNet, root)),
  );
  const taken = new Set(deities.map(({ synset }) => synset.offset));
  const synsets = new Map([...below, ...labelled].map((synset) => [synset.offset, synset]));
  const entries = [...synsets.values()].flatMap((synset) =>
    taken.has(synset.offset) ? [] : (toEntry(synset, wordNet) ?? []),
  );
  const distinct = new Map(entries.toReversed().map((entry) => [entry.name, entry]));
  return withDistinctAliases([...distinct.values()].reverse(), [...deities, ...entries], wordNet);
}

function descendants(wordNet: WordNet, { narrower }: Synset): Synset[] {
  return narrower
    .map(wordNet.synsetAt)
    .filter(({ lemmas }) => lemmas[0] !== 'saint')
    .flatMap((synset) => [synset, ...descendants(wordNet, synset)]);
}

function toEntry(synset: Synset, wordNet: WordNet): StarterEntry | undefined {
  const [lemma = '', ...aliases] = synset.lemmas;
  const classes = classesAbove(synset, wordNet);
  const type = typeOf(synset, classes);
  if (!type || isEpithet(synset) || cannotBeEntry(lemma) || (CLASS_NAME.test(lemma) && !synset.isInstance))
    return undefined;
  // Only a monster or a treasure is known by a common noun.
  if (!isCapitalised(lemma) && type !== 'creature' && type !== 'object') return undefined;
  // A name that is also the word for a kind of person would answer to every question about that kind.
  if (type === 'figure' && kindOfNoun(lemma)) return undefined;
  const name = type === 'group' ? pluralOf(lemma, synset) : capitalised(lemma);
  return {
    type,
    name,
    aliases: name === capitalised(lemma) ? aliases : [lemma, ...aliases],
    synset,
    classes,
    epithets: [],
  };
}

function classesAbove({ broader: [offset] }: Synset, wordNet: WordNet): string[] {
  const above = offset === undefined ? undefined : wordNet.synsetAt(offset);
  return above ? [above.lemmas[0] ?? '', ...classesAbove(above, wordNet)] : [];
}

function typeOf({ gloss, lemmas: [lemma = ''], narrower }: Synset, classes: string[]): EntryType | undefined {
  const definition = gloss.replace(/^\([^)]*\) /, '');
  const type = TYPE_OF_CLASS.find(([names]) => names.some((name) => classes.includes(name)))?.[1];
  if (type !== 'figure' && type !== 'creature') return type;
  const kind = definition.split(HEAD_END)[0]?.split(' ').map(kindOfNoun).findLast(Boolean);
  const isGroup = ANY_OF_A_GROUP.test(definition) || WHOLE_GROUP.test(definition) || lemma.includes(' and ');
  if (isCapitalised(lemma) && (isGroup || narrower.length > 1)) return 'group';
  if (kind === 'creature' || kind === 'place') return kind;
  // What else stands under "deity" is a class of gods or a title, unless WordNet places it in a myth.
  return classes.includes('deity') && !LABEL.test(gloss) ? undefined : type;
}

/** WordNet names a group by one member, unless its name is a foreign plural. */
function pluralOf(lemma: string, { gloss }: Synset): string {
  if (lemma.endsWith('ess')) return `${lemma}es`;
  if (/(?:[sir]|ae)$/.test(lemma) || lemma.includes(' ') || WHOLE_GROUP.test(gloss)) return lemma;
  return lemma.endsWith('y') ? `${lemma.slice(0, -1)}ies` : `${lemma}s`;
}
