import { groupBy } from '../../base/group-by.js';
import type { Bookmark } from '../../lore/bookmark.js';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import { splitSentences } from '../../text/sentences.js';
import type { Library } from '../library/library.js';
import { type Aspect, headingFit, STORY } from './aspects.js';
import { withSameFigures } from './other-names.js';
import { isReception, narrativeOf } from './prose-kind.js';
import { bookmarkAt, INFOBOX } from './read-on.js';
import { stemsOf } from './stems.js';

/** What a section is wanted on. With neither an aspect nor a heading, it is the entries' story. */
export interface Topic {
  entries: Entry[];
  aspect?: Aspect;
  /** Words that its heading must hold. */
  heading: string;
  wantsList: boolean;
}

export interface FoundSection {
  entry: Entry;
  start: Bookmark;
  /** False where it was chosen for how it reads, and not by its heading. */
  isByHeading: boolean;
}

interface Section {
  entry: Entry;
  heading: string;
  passages: Passage[];
}

/** A section is judged by its first characters, as those are what a reply shows. */
const OPENING = 1100;
/** A page tells its best known story first, so a section counts half as much this many passages in. */
const HALVED_AFTER = 40;
/** The page of whoever is named first is the likelier one. */
const LATER_PAGE = 0.6;
const LEAST_NARRATIVE = 0.25;
/** A story of two names each of them at least this often. */
const ENOUGH_MENTIONS = 3;

/** The sections on a topic, the aptest first. */
export async function findSections(library: Library, topic: Topic): Promise<FoundSection[]> {
  const entries = withSameFigures(library, topic.entries);
  const pages = await Promise.all(entries.map(({ id }) => library.store.passages(id)));
  const sections = entries.flatMap((entry, at) =>
    [...groupBy(pages[at] ?? [], ({ section }) => section)].map(([heading, passages]) => ({
      entry,
      heading,
      passages,
    })),
  );
  return sections
    .filter(({ heading }) => heading !== INFOBOX)
    .map((section) => ({ section, worth: worthOf(section, topic) }))
    .filter(({ worth }) => worth > 0)
    .sort((a, b) => b.worth - a.worth)
    .flatMap(({ section }) => {
      const start = startOf(section, topic);
      const isByHeading = topic.heading !== '' || headingFit(topic.aspect ?? STORY, section.heading) > 0;
      return start ? { entry: section.entry, start, isByHeading } : [];
    });
}

function worthOf(section: Section, { entries, aspect = STORY, heading: words }: Topic): number {
  const { entry, heading, passages } = section;
  const text = passages.map((passage) => passage.text).join(' ');
  const others = entries.filter((other) => other !== entry && !other.sameAs?.includes(entry.id));
  const mentions = others.map(({ name }) =>
    heading.includes(name) ? 1 : Math.min(1, (text.slice(0, 2 * OPENING).split(name).length - 1) / ENOUGH_MENTIONS),
  );
  const standing =
    Math.min(1, ...mentions) * Math.min(1, text.length / (OPENING / 2)) * (entry === entries[0] ? 1 : LATER_PAGE);
  const early = 1 / (1 + (passages[0]?.position ?? 0) / HALVED_AFTER);
  if (words) {
    const held = stemsOf(heading);
    return stemsOf(words).every((stem) => held.includes(stem)) ? (standing * early) / Math.sqrt(held.length) : 0;
  }
  const fit = headingFit(aspect, heading);
  if (aspect !== STORY) return isReception(heading) ? 0 : standing * early * fit;
  const narrative = narrativeOf(text.slice(0, OPENING));
  if (narrative < LEAST_NARRATIVE || isReception(heading, text.slice(0, OPENING))) return 0;
  // The page of a story opens with the whole of it, and a heading that names the other party is their story.
  const isTheirs = (heading === '' && entry.type === 'story') || others.some(({ name }) => heading.includes(name));
  return standing * early * (narrative + (isTheirs ? 1 : fit / 2));
}

/** A list is told from the sentence that announces it. */
function startOf({ passages }: Section, { wantsList }: Topic): Bookmark | undefined {
  for (const passage of wantsList ? passages : []) {
    const at = splitSentences(passage.text).findIndex((sentence) => sentence.endsWith(':'));
    if (at >= 0) return bookmarkAt(passage, at);
  }
  return passages[0] && bookmarkAt(passages[0]);
}
