import type { AttributeKind } from '../../lore/attribute.js';
import type { Entry } from '../../lore/entry.js';
import type { Evidence } from '../../lore/evidence.js';
import type { Relation } from '../../lore/relation.js';
import { areSameFigure } from '../../lore/same-figure.js';
import { cultureLabel, pantheonOf, roleLabel } from '../../lore/vocabulary.js';
import { isRival } from '../../search/graph/accounts.js';
import type { Relative } from '../../search/graph/relative.js';
import { closeKin } from '../../search/graph/relatives.js';
import type { Library } from '../../search/library/library.js';
import { foldName } from '../../text/names.js';
import { groupKin, type KinGroup } from './group-kin.js';
import { type SentenceOnBoth, sentencesOnBoth } from './sentences-on-both.js';

/** One thing said of one of the two: a role, a parent, a symbol. */
export interface Trait {
  text: string;
  /** Of the relative or the entry that it names, if any. */
  id?: string;
  /** Unset for a tag, which the entry's page as a whole gives. */
  evidence?: Evidence;
  /** The other one has it too. */
  isShared: boolean;
}

export interface ComparisonRow {
  /** "Culture", "Roles", "Parents". */
  heading: string;
  /** The shared traits come first. One side may be empty. */
  sides: [Trait[], Trait[]];
}

export interface Comparison {
  entries: [Entry, Entry];
  rows: ComparisonRow[];
  /** What joins the two directly, the usual account first. */
  ties: Relation[];
  /** Sentences of either page that speak of the other, those that contrast them first. */
  sentences: SentenceOnBoth[];
}

/** Two traits are the same if they have a key in common. */
type Keyed = Omit<Trait, 'isShared'> & { keys: string[] };

const ASPECTS: Record<string, (entry: Entry, kin: KinGroup[]) => Keyed[]> = {
  Culture: ({ cultures }) =>
    cultures.slice(0, 1).map((tag) => ({ text: cultureLabel(tag), keys: [pantheonOf(cultures)] })),
  Roles: ({ roles, roleEvidence }) =>
    roles.map((role) => ({ text: roleLabel(role), evidence: roleEvidence?.[role], keys: [role] })),
  Parents: (_, kin) => relativesIn(kin, ['parents']),
  Consorts: (_, kin) => relativesIn(kin, ['spouses', 'lovers']),
  Symbols: (entry) => attributesOf(entry, ['symbol', 'weapon', 'animal']),
  Mount: (entry) => attributesOf(entry, ['mount']),
  Home: (entry) => attributesOf(entry, ['abode']),
};

/** Either may be the stand-in of someone with no page. */
export async function compareEntries(library: Library, first: Entry, second: Entry): Promise<Comparison> {
  const [firstKin, secondKin, relations, sentences] = await Promise.all([
    closeKin(library, first.id).then(groupKin),
    closeKin(library, second.id).then(groupKin),
    library.store.relations([first.id, second.id]),
    sentencesOnBoth(library, first, second),
  ]);
  const rows = Object.entries(ASPECTS).flatMap(([heading, traitsOf]): ComparisonRow[] => {
    const [a, b] = [traitsOf(first, firstKin), traitsOf(second, secondKin)];
    const shared = a.flatMap(({ keys }) => keys).filter((key) => b.some(({ keys }) => keys.includes(key)));
    return a.length + b.length > 0 ? [{ heading, sides: [sharedFirst(a, shared), sharedFirst(b, shared)] }] : [];
  });
  const ids = [first.id, second.id];
  const isRedundant = ({ kind }: Relation): boolean => kind === 'equivalent' && areSameFigure(first, second);
  const ties = relations
    .filter((tie) => ids.includes(tie.source) && ids.includes(tie.target) && !isRedundant(tie))
    .sort((a, b) => Number(isRival(library, a, relations)) - Number(isRival(library, b, relations)));
  return { entries: [first, second], rows, ties, sentences };
}

/** The shared come first, in the order of `shared`, so that both sides show the same ones. */
function sharedFirst(traits: Keyed[], shared: string[]): Trait[] {
  const placeOf = ({ keys }: Keyed): number => shared.findIndex((key) => keys.includes(key));
  const common = traits.filter((one) => placeOf(one) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
  return [...common, ...traits.filter((one) => placeOf(one) < 0)].map(({ keys: _, ...trait }, at) => ({
    ...trait,
    isShared: at < common.length,
  }));
}

/** Of the usual account. Lovers stand in only for one who has no spouse, or they would bury the spouse. */
function relativesIn(kin: KinGroup[], sorts: KinGroup['sort'][]): Keyed[] {
  const relatives: Relative[] = kin.find(({ sort }) => sorts.includes(sort))?.usual ?? [];
  return relatives.map(({ id, name, deity, chain }) => ({
    text: name,
    id,
    evidence: chain.at(-1)?.evidence[0],
    keys: [id, ...(deity?.sameAs ?? [])],
  }));
}

function attributesOf({ attributes }: Entry, kinds: AttributeKind[]): Keyed[] {
  const traits = attributes
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ value, entryId, evidence: [best] }) => ({
      text: value,
      id: entryId,
      evidence: best,
      keys: [entryId ?? foldName(value).replace(/^(?:the|an?) |s$/g, '')],
    }));
  return traits.filter(({ keys }, at) => traits.findIndex((other) => other.keys[0] === keys[0]) === at);
}
