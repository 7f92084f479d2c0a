import type { Entry } from '../../lore/entry.js';
import { pantheonOf } from '../../lore/vocabulary.js';
import { foldName } from '../../text/names.js';
import type { Article, Listing } from '../article/article.js';
import { leadSentences } from './lead.js';

/** What one page adds to the ranking. Plain JSON, and small. */
export interface ProminenceSignals {
  /** Characters of prose. */
  length: number;
  /** Titles that the page links to. */
  links: string[];
  /** Its capitalised words, folded: plain text names other entries without linking to them. */
  names: string[];
  /** How many portals have it as an entry. */
  portals: number;
  /** True when its lead, or a portal's heading, counts it among the chief deities. */
  isCalledMajor: boolean;
}

export interface RankedPage {
  deity: Pick<Entry, 'id' | 'title' | 'name' | 'cultures'>;
  signals: ProminenceSignals;
  /** Titles that redirect to the page. */
  redirects?: string[];
}

/** Pages of the entry's own pantheon, and of others. */
interface References {
  own: number;
  foreign: number;
}

const MAX_REFERENCES = 400;
const MAJOR_IN_LEAD =
  /\b(?:(?:major|principal|chief|supreme|prominent|important|significant|national|widely \w+) (?:\S+ ){0,2}(?:god|goddess|deity|gods|goddesses|deities)|(?:king|queen) of the gods)\b/i;
const MAJOR_HEADING = /\b(?:major|principal|main|chief|great)\b/i;
/** Only deities are called major or listed on portals, so a hero of equal fame ranks a little below a god. */
const WEIGHTS = { references: 0.45, length: 0.35, major: 0.12, portals: 0.08 };
/** Its culture's list and two lists by role. */
const MANY_PORTALS = 3;
/** A page this long says all that length can say; the shortest stub says nothing. */
const LENGTHS = { stub: 300, full: 60_000 };

export function prominenceSignals(article: Article, listings: Listing[]): ProminenceSignals {
  const paragraphs = article.sections.flatMap((section) => section.paragraphs);
  const texts = [...article.infobox, ...paragraphs];
  const entries = listings.filter(({ isEntry }) => isEntry);
  const firstOf = (all: string[]): string[] => [...new Set(all)].slice(0, MAX_REFERENCES);
  return {
    length: paragraphs.reduce((sum, { text }) => sum + text.length, 0),
    links: firstOf(texts.flatMap(({ links }) => links.map(({ target }) => target))),
    names: firstOf(texts.flatMap(({ text }) => text.match(/(?<=[^.] )\p{Lu}[\p{L}\p{M}]+/gu) ?? [])).map(foldName),
    portals: new Set(entries.map(({ portal }) => portal)).size,
    isCalledMajor:
      MAJOR_IN_LEAD.test(leadSentences(article).slice(0, 2).join(' ')) ||
      entries.some(({ headings }) => MAJOR_HEADING.test(headings.at(-1) ?? '')),
  };
}

/** From 0 to 1 by entry id, the best known at 1. */
export function rankProminence(pages: RankedPage[]): Map<string, number> {
  const references = countReferences(pages);
  const mostInPantheon = new Map<string, number>();
  for (const page of pages) {
    const pantheon = pantheonOf(page.deity.cultures);
    mostInPantheon.set(pantheon, Math.max(mostInPantheon.get(pantheon) ?? 0, references.get(page)?.own ?? 0));
  }
  const most = Math.max(1, ...mostInPantheon.values());
  const scores = pages.map((page): [string, number] => {
    const { length, portals, isCalledMajor } = page.signals;
    // Between its own pantheon's best and the best of all, so that a small pantheon's chief is not buried.
    const yardstick = Math.sqrt(most * Math.max(1, mostInPantheon.get(pantheonOf(page.deity.cultures)) ?? 0));
    const { own = 0, foreign = 0 } = references.get(page) ?? {};
    const score =
      WEIGHTS.references * Math.sqrt(own / yardstick + foreign / most) +
      WEIGHTS.length * clamp(Math.log(length / LENGTHS.stub) / Math.log(LENGTHS.full / LENGTHS.stub)) +
      WEIGHTS.major * Number(isCalledMajor) +
      WEIGHTS.portals * clamp(portals / MANY_PORTALS);
    return [page.deity.id, score];
  });
  const best = scores.reduce((high, [, score]) => Math.max(high, score), 0) || 1;
  return new Map(scores.map(([id, score]) => [id, Math.round((score / best) * 1000) / 1000]));
}

/** How many other pages link to each one, or name it within its own pantheon, where a namesake is unlikely. */
function countReferences(pages: RankedPage[]): Map<RankedPage, References> {
  // Pages differ on whether a name keeps its grammatical ending.
  const nameKey = (page: RankedPage, name: string): string =>
    `${pantheonOf(page.deity.cultures)}|${name.replace(/(?<=.{4})r$/, '')}`;
  const byTitle = new Map(
    pages.flatMap((page) => [page.deity.title, ...(page.redirects ?? [])].map((title) => [title, page])),
  );
  const longestLast = pages.toSorted((a, b) => a.signals.length - b.signals.length);
  const byName = new Map(
    longestLast.map((page) => [nameKey(page, foldName(page.deity.name).replace(/^the /, '')), page]),
  );
  const counts = new Map<RankedPage, References>();
  for (const page of pages) {
    const linked = page.signals.links.map((title) => byTitle.get(title));
    const named = page.signals.names.map((name) => byName.get(nameKey(page, name)));
    for (const other of new Set([...linked, ...named])) {
      if (!other || other === page) continue;
      const count = counts.get(other) ?? { own: 0, foreign: 0 };
      count[pantheonOf(other.deity.cultures) === pantheonOf(page.deity.cultures) ? 'own' : 'foreign']++;
      counts.set(other, count);
    }
  }
  return counts;
}

function clamp(value: number): number {
  return Math.min(1, Math.max(0, value));
}
