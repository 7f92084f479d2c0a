import { type DeityPage, extractRelations } from '../../extract/relations/extract-relations.js';
import type { ResolveLink } from '../../extract/relations/naming/cast.js';
import type { Entry } from '../../lore/entry.js';
import { entryId } from '../../lore/entry.js';
import { type Passage, passageId } from '../../lore/passage.js';
import { cultureLabel, pantheonOf } from '../../lore/vocabulary.js';
import type { Knowledge } from '../../store/knowledge.js';
import { findEntries, type StarterEntry } from './entries.js';
import { culturesOf, genderOf, rolesOf } from './gloss-tags.js';
import { withCounterpartRoles, withSpousesGenders } from './inferences.js';
import { withProminence } from './prominence.js';
import { openWordNet, type WordNet } from './wordnet.js';

const ENTRY_URL = 'https://en-word.net/lemma/';

/** The deities of WordNet, which answer questions until the first crawl is published. */
export async function starterSet(): Promise<Knowledge> {
  const wordNet = await openWordNet();
  const entries = findEntries(wordNet);
  const described = entries.map((entry) => toDeity(entry, entries, wordNet));
  const placed = described.map((deity) => withCulture(deity, described));
  const relations = extractRelations(placed.map(toPage), resolverOf(placed));
  const completed = withSpousesGenders(withCounterpartRoles(placed, relations), relations);
  const deities = withProminence(completed, relations, wordNet);
  return { entries: deities, passages: deities.map(toPassage), relations };
}

/** A crawl looks each of these up, so that the index loses nobody whom the wiki has a page for. */
export async function starterNames(): Promise<string[]> {
  return [...new Set(findEntries(await openWordNet()).map(({ name }) => name))];
}

function toDeity(entry: StarterEntry, entries: StarterEntry[], wordNet: WordNet): Entry {
  const { name, aliases, synset } = entry;
  const cultures = culturesOf(entry, wordNet);
  const namesake = entries.find((other) => other !== entry && other.name === name);
  const isSameCulture = namesake && pantheonOf(culturesOf(namesake, wordNet)) === pantheonOf(cultures);
  const qualifier = isSameCulture ? entry.classes[0] : cultureLabel(pantheonOf(cultures));
  const title = namesake ? `${name} (${qualifier})` : name;
  const definition = synset.gloss.replace(/^\([^)]*\) /, '');
  return {
    id: entryId(title),
    title,
    name,
    aliases,
    cultures,
    roles: rolesOf(entry),
    gender: genderOf(entry),
    summary: `${name}: ${definition}.`,
    type: 'deity',
    attributes: [],
    prominence: 0,
    url: ENTRY_URL + encodeURIComponent(name),
    revision: 0,
  };
}

/**
 * WordNet files Mesopotamia and the Levant together as "Semitic", and leaves a few of them with no region. Such a
 * deity belongs with one that its gloss names, and otherwise with the western Semites.
 */
function withCulture(deity: Entry, all: Entry[]): Entry {
  if (deity.cultures.length > 0) return deity;
  const named = all.find((other) => other !== deity && deity.summary.split(/[^\p{L}]+/u).includes(other.name));
  return { ...deity, cultures: named?.cultures ?? (deity.summary.includes('Semitic') ? ['canaanite'] : []) };
}

/** WordNet's synonyms stand in for a wiki's redirects. */
function resolverOf(deities: Entry[]): ResolveLink {
  const byAlias = new Map(
    deities.flatMap(({ id, aliases }) => aliases.map((alias) => [alias, { entryId: id }] as const)),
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
