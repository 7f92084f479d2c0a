import type { Entry } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import { pantheonOf } from '../lore/vocabulary.js';
import type { Draft, Sketch } from '../research/planner.js';
import { readDeity } from '../research/tools/read-deity.js';
import { entriesNamedIn } from '../search/library/entries-named-in.js';
import { bold, literal, paragraphs } from '../text/markdown.js';
import { listOf } from '../text/phrasing.js';
import { splitSentences } from '../text/sentences.js';
import { consult, type PlanContext } from './plan.js';

interface Telling {
  entry: Entry;
  /** Consecutive passages of one section, each with those of its sentences that tell of events. */
  parts: { passage: Passage; sentences: string[] }[];
  worth: number;
}

/** In characters: a screen on a phone, and as much again under "more". */
const TOLD_AT_ONCE = 1100;
const LONGEST_STORY = 3000;
const MOST_DRAWN = 8;
const MOST_SUBJECTS = 3;
/** A sentence with one of these is about the story, and not part of it. */
const COMMENTARY =
  /\d|\b(?:scholar|centur|etymolog|narrativ|version|variant|author|writ|liter|poe[mt]|art(?:ist)?s?\b|depict|interpret|tradition|source|cult|worship|temple|festival|modern|motif|theme|symbol|epithet|influenc|translat|word|term|attest|identified)/i;
const EVENT = /\b(?:\w{3,}ed|gave|took|stole|sent|made|came|went|fell|slew|told|saw|became|when|then|after)\b/g;
/** A page tells its best known story first, so a section counts half as much this many passages in. */
const HALVED_AFTER = 12;

/** The section that tells most of what they did, in its own order. Undefined where no page tells a story. */
export async function planStory(all: Entry[], context: PlanContext): Promise<Draft | undefined> {
  const { workspace } = context;
  const entries = all.slice(0, MOST_SUBJECTS);
  const names = listOf(entries.map(({ name }) => name));
  await consult(
    context,
    `I look for where the story of ${names} is told.`,
    readDeity,
    entries.map(({ id }) => ({ deity: id })),
  );
  const pages = await Promise.all(entries.map(({ id }) => workspace.library.store.passages(id)));
  const [best] = entries
    .flatMap((entry, at) => tellingsIn(entry, pages[at] ?? [], entries))
    .sort((a, b) => b.worth - a.worth);
  if (!best?.worth) return undefined;

  const [told, rest]: [string[], string[]] = [[], []];
  let length = 0;
  for (const { passage, sentences } of best.parts) {
    if (length > LONGEST_STORY) break;
    const quote = `> ${literal(sentences.join(' '))} ${workspace.sources.citePassage(best.entry.title, passage)}`;
    (length + quote.length / 2 < TOLD_AT_ONCE ? told : rest).push(quote);
    length += quote.length;
  }
  const cast = entriesNamedIn(workspace.library, told.join(' '), best.entry).filter(
    ({ cultures }) => pantheonOf(cultures) === pantheonOf(best.entry.cultures),
  );
  const ids = [...new Set([...entries, ...cast].map(({ id }) => id))].slice(0, MOST_DRAWN);
  workspace.add(ids);
  const lead = `The story of ${listOf(entries.map(({ name }) => bold(name)))}:`;
  const sketch: Sketch = { keep: ({ type }) => type !== 'role' && type !== 'equivalent' };
  return { text: `${lead}\n${paragraphs(...told)}`, more: paragraphs(...rest) || undefined, ids, sketch };
}

function tellingsIn(entry: Entry, passages: Passage[], subjects: Entry[]): Telling[] {
  const sections = [...new Set(passages.map(({ section }) => section))].filter((section) => section !== 'Infobox');
  return sections.map((section) => {
    const parts = passages
      .filter((passage) => passage.section === section)
      .map((passage) => ({ passage, sentences: eventsIn(passage.text) }))
      .filter(({ sentences }) => sentences.length > 0);
    const opening = parts
      .flatMap(({ sentences }) => sentences)
      .join(' ')
      .slice(0, TOLD_AT_ONCE);
    const namesAll = subjects.every((subject) => subject === entry || opening.includes(subject.name));
    const events = namesAll ? (opening.match(EVENT)?.length ?? 0) : 0;
    return { entry, parts, worth: events / (1 + (parts[0]?.passage.position ?? 0) / HALVED_AFTER) };
  });
}

/** From the first sentence that tells of events to the last, so that the quote stays verbatim. */
function eventsIn(text: string): string[] {
  const sentences = splitSentences(text);
  const isEvent = (sentence: string): boolean => !COMMENTARY.test(sentence);
  if (sentences.filter(isEvent).length < sentences.length / 2) return [];
  return sentences.slice(sentences.findIndex(isEvent), sentences.findLastIndex(isEvent) + 1);
}
