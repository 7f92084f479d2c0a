import { type DeityPage, extractRelations } from '../../extract/relations/extract-relations.js';
import type { ResolveLink } from '../../extract/relations/naming/cast.js';
import type { Entry } from '../../lore/entry.js';
import { entryId } from '../../lore/entry.js';
import { type Passage, passageId } from '../../lore/passage.js';
import { BEINGS } from '../../lore/relation-kinds.js';
import { cultureLabel, pantheonOf } from '../../lore/vocabulary.js';
import type { Knowledge } from '../../store/knowledge.js';
import { openWordNet, type WordNet } from '../../text/wordnet.js';
import { findDeities } from './deities.js';
import { culturesOf, genderOf, rolesOf } from './gloss-tags.js';
import { withCounterpartRoles, withSpousesGenders } from './inferences.js';
import { findOtherEntries } from './other-entries.js';
import { withProminence } from './prominence.js';
import type { StarterEntry } from './starter-entry.js';

const ENTRY_URL = 'https://en-word.net/lemma/';

/** The myths of WordNet, which answer questions until a crawl has read their pages. */
export async function starterSet(): Promise<Knowledge> {
  const wordNet = await openWordNet();
  const found = findEntries(wordNet);
  const described = found.map((each) => toEntry(each, found, wordNet));
  const placed = described.map((entry) => withCulture(entry, described));
  const relations = extractRelations(placed.map(toPage), resolverOf(placed));
  const completed = withSpousesGenders(withCounterpartRoles(placed, relations), relations);
  const entries = withProminence(completed, relations, wordNet);
  return { entries, passages: entries.map(toPassage), relations };
}

/** A crawl looks each of these up, so that the index loses nobody whom the wiki has a page for. */
export async function starterNames(): Promise<string[]> {
  return [...new Set(findEntries(await openWordNet()).map(({ name }) => name))];
}

function findEntries(wordNet: WordNet): StarterEntry[] {
  const deities = findDeities(wordNet);
  return [...deities, ...findOtherEntries(wordNet, deities)];
}

/** A deity keeps the plain title beside a namesake of another type. */
function titleOf(entry: StarterEntry, all: StarterEntry[], wordNet: WordNet): string {
  const { type, name, classes } = entry;
  const namesake = all.find((other) => other !== entry && other.name === name && other.type === 'deity');
  if (!namesake) return name;
  if (type !== 'deity') return `${name} (${type})`;
  const [own, others] = [pantheonOf(culturesOf(entry, wordNet)), pantheonOf(culturesOf(namesake, wordNet))];
  return `${name} (${own === others ? classes[0] : cultureLabel(own)})`;
}

function toEntry(entry: StarterEntry, all: StarterEntry[], wordNet: WordNet): Entry {
  const { type, name, aliases, synset } = entry;
  const title = titleOf(entry, all, wordNet);
  const isSomeone = BEINGS.includes(type);
  const definition = synset.gloss.replace(/^\([^)]*\) /, '');
  return {
    id: entryId(title),
    title,
    name,
    aliases,
    cultures: culturesOf(entry, wordNet),
    roles: type === 'deity' ? rolesOf(entry) : [],
    gender: isSomeone ? genderOf(entry) : 'unknown',
    summary: `${name}: ${definition}.`,
    type,
    attributes: [],
    prominence: 0,
    url: ENTRY_URL + encodeURIComponent(synset.lemmas[0] ?? name),
    revision: 0,
  };
}

/**
 * WordNet files Mesopotamia and the Levant together as "Semitic", and leaves a few of them with no region. Such a
 * deity belongs with one that its gloss names, and otherwise with the western Semites.
 */
function withCulture(entry: Entry, all: Entry[]): Entry {
  if (entry.cultures.length > 0) return entry;
  const named = all.find((other) => other !== entry && entry.summary.split(/[^\p{L}]+/u).includes(other.name));
  return { ...entry, cultures: named?.cultures ?? (entry.summary.includes('Semitic') ? ['canaanite'] : []) };
}

/** WordNet's synonyms stand in for a wiki's redirects. */
function resolverOf(entries: Entry[]): ResolveLink {
  const byAlias = new Map(
    entries.flatMap(({ id, aliases }) => aliases.map((alias) => [alias, { entryId: id }] as const)),
  );
  return (title) => byAlias.get(title);
}

function toPage(deity: Entry): DeityPage {
  const article = {
    title: deity.title,
    shortDescription: '',
    infoboxType: '',
    infobox: [],
    sections: [{ heading: '', paragraphs: [{ text: deity.summary, links: [] }] }],
    categories: [],
    isDisambiguation: false,
  };
  return { deity, article, isGloss: true };
}

function toPassage({ id, summary, url }: Entry): Passage {
  return { id: passageId(id, 0), entryId: id, position: 0, section: '', text: summary, url };
}
