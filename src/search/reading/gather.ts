import type { Entry, EntryFilter } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { PassageQuery } from '../../store/store.js';
import { sentenceSpans } from '../../text/sentences.js';
import type { Library } from '../library/library.js';
import { deitiesOf } from '../terms/subjects.js';
import { headingFit, STORY } from './aspects.js';
import { namesOfFigures, withSameFigures } from './other-names.js';
import { isForeignTo, type Query } from './query.js';
import { pairsIn, stemsOf, withVerbForms } from './stems.js';

/** A passage that search found. A coverage is the share of the question's words held, the rarer counting for more. */
export interface Candidate {
  passage: Passage;
  entry: Entry;
  /** The page's name, with the question's name for the same figure where that is another. */
  pageName: string;
  isOnPageAsked: boolean;
  /** From 0 to 1: how well its heading names what is asked. */
  headingFit: number;
  /** Of its text and of its page's name. */
  stems: Set<string>;
  sentences: { start: number; end: number; stems: Set<string>; coverage: number }[];
  coverageOf(stems: Set<string>): number;
  passageCoverage: number;
  /** How promising it is before any reading: about 3 at best. */
  fused: number;
}

const HITS = 40;
/** The pages that a question names are searched by themselves too, as their passages seldom repeat the name. */
const OWN_PAGES = { most: 3, hits: 8, weight: 0.3 };
/** The usual constant of 60 would make the tenth hit nearly as good as the first. */
const FUSION_CONSTANT = 10;
/** Search ignores where words stand, so one sentence that holds them all counts like leading a third ranking. */
const SENTENCE_WEIGHT = 1.3;
/** Two of the question's words side by side count as half a word more. */
const PHRASE_WEIGHT = 0.5;
/** A page opens with what its subject is known for. */
const OPENING_WEIGHT = 1.4;
/** People ask about the well known: the most prominent page gains this share. */
const PROMINENCE_WEIGHT = 0.4;
/** Not zero, as a Roman page may tell a Greek story. */
const OTHER_CULTURE_WEIGHT = 0.4;

/** The passages that may answer, the most promising first. */
export async function gather(
  library: Library,
  query: Query,
  filter?: EntryFilter,
  signal?: AbortSignal,
): Promise<Candidate[]> {
  const pagesAsked = filter?.ids ? [] : withSameFigures(library, deitiesOf(query.asking).slice(0, OWN_PAGES.most));
  const names = namesOfFigures(library, query.terms);
  const withOwnNames = (stems: string[]): string[] => [
    ...stems,
    ...names.flatMap(([own = '', ...others]) =>
      others.some((other) => stemsOf(other).every((stem) => stems.includes(stem))) ? stemsOf(own) : [],
    ),
  ];
  const hits = await fusedHits(library, query, { filter, pagesAsked, names: names.flat() }, signal);
  const found = hits.flatMap(({ passage, score }) => {
    const entry = library.entry(passage.entryId);
    if (!entry) return [];
    const sentences = sentenceSpans(passage.text).map((span) => {
      const stems = stemsOf(`${passage.text.slice(span.start, span.end)} ${entry.name}`);
      const pairs = pairsIn(stems).filter((pair) => query.pairs.includes(pair));
      return { ...span, stems: new Set([...withOwnNames(stems), ...pairs]) };
    });
    return { passage, entry, score, sentences, stems: new Set(sentences.flatMap(({ stems }) => [...stems])) };
  });
  const coverageOf = coverageAmong(found, query);
  const candidates = found.map(({ passage, entry, score, stems, sentences: all }): Candidate => {
    const sentences = all.map((sentence) => ({ ...sentence, coverage: coverageOf(sentence.stems) }));
    const asked = names.find((each) => each.includes(entry.name))?.find((name) => query.text.includes(name));
    const fused =
      (score + SENTENCE_WEIGHT * Math.max(0, ...sentences.map(({ coverage }) => coverage))) *
      (passage.section === '' ? OPENING_WEIGHT : 1) *
      (isForeignTo(query, entry) ? OTHER_CULTURE_WEIGHT : 1) *
      (1 + PROMINENCE_WEIGHT * entry.prominence);
    return {
      passage,
      entry,
      pageName: asked && asked !== entry.name ? `${entry.name} (${asked})` : entry.name,
      isOnPageAsked: pagesAsked.includes(entry),
      headingFit: fitOfHeading(passage.section, entry, query),
      stems,
      sentences,
      coverageOf,
      passageCoverage: coverageOf(stems),
      fused,
    };
  });
  return candidates.sort((a, b) => b.fused - a.fused);
}

/** Reciprocal rank fusion of keywords, vectors and headings, done here so that both stores rank alike. */
async function fusedHits(
  library: Library,
  query: Query,
  { filter, pagesAsked, names }: { filter?: EntryFilter; pagesAsked: Entry[]; names: string[] },
  signal?: AbortSignal,
): Promise<{ passage: Passage; score: number }[]> {
  const vector = await library.queryVector(query.text, signal);
  const ways: PassageQuery['by'][] = [{ keywords: [withVerbForms(query.keywords), ...names].join(' ') }];
  if (vector) ways.push({ vector });
  const search = async (asked: PassageQuery): Promise<Passage[]> =>
    (await library.store.search(asked)).map(({ passage }) => passage);
  const own = { filter: { ...filter, ids: pagesAsked.map(({ id }) => id) }, limit: OWN_PAGES.hits };
  const [everywhere, onOwnPages, underHeadings] = await Promise.all([
    Promise.all(ways.map((by) => search({ by, filter, limit: HITS }))),
    Promise.all(pagesAsked.length > 0 ? ways.map((by) => search({ by, ...own })) : []),
    Promise.all(filter ? [] : pagesAsked.map((entry) => underAptHeadings(library, entry, query))),
  ]);
  const hits = new Map<string, { passage: Passage; score: number }>();
  for (const ranking of [...everywhere, ...onOwnPages, ...underHeadings]) {
    const weight = onOwnPages.includes(ranking) ? OWN_PAGES.weight : 1;
    for (const [rank, passage] of ranking.entries()) {
      const score = (hits.get(passage.id)?.score ?? 0) + (weight * FUSION_CONSTANT) / (FUSION_CONSTANT + rank);
      hits.set(passage.id, { passage, score });
    }
  }
  return [...hits.values()];
}

async function underAptHeadings(library: Library, entry: Entry, query: Query): Promise<Passage[]> {
  const page = await library.store.passages(entry.id);
  const fits = new Map(
    [...new Set(page.map(({ section }) => section))].map((one) => [one, fitOfHeading(one, entry, query)]),
  );
  const fitOf = ({ section }: Passage): number => fits.get(section) ?? 0;
  const apt = page.filter((passage) => fitOf(passage) > 0);
  return apt.sort((a, b) => fitOf(b) - fitOf(a)).slice(0, OWN_PAGES.hits / 2);
}

function fitOfHeading(heading: string, entry: Entry, { stems, aspect }: Query): number {
  const own = stemsOf(entry.name);
  const asked = stems.filter((stem) => !own.includes(stem));
  const shared = stemsOf(heading).filter((stem) => asked.includes(stem)).length;
  const byWords = shared > 0 ? 0.5 + shared / asked.length / 2 : 0;
  // Nearly every section of a page tells a story.
  return Math.max(byWords, aspect && aspect !== STORY ? headingFit(aspect, heading) : 0);
}

/** A word that every hit holds tells none from another, so rarity is counted among the hits. */
function coverageAmong(hits: { stems: Set<string> }[], { stems, pairs }: Query): (held: Set<string>) => number {
  const phrases = pairs.filter((pair) => hits.some((hit) => hit.stems.has(pair)));
  const rarities = [...stems, ...phrases].map((stem) => {
    const holders = hits.filter((hit) => hit.stems.has(stem)).length;
    const weight = phrases.includes(stem) ? PHRASE_WEIGHT : 1;
    return { stem, rarity: weight * Math.log(1 + (hits.length + 1) / (holders + 1)) };
  });
  const sumOf = (some: typeof rarities): number => some.reduce((sum, { rarity }) => sum + rarity, 0);
  return (held) => sumOf(rarities.filter(({ stem }) => held.has(stem))) / (sumOf(rarities) || 1);
}
