import type { Entry } from '../lore/entry.js';
import { entriesNamedIn } from '../search/library/entries-named-in.js';
import { deitiesOf } from '../search/terms/subjects.js';
import { languageOf } from './checking/language-of.js';
import { ENGLISH } from './checking/languages.js';
import { namesIn } from './checking/names.js';
import type { Gathering } from './gathering.js';
import { asksForInvention } from './invention.js';
import type { Draft } from './planner.js';
import type { Run } from './run.js';
import { getRelatives } from './tools/get-relatives.js';
import { PASSAGES_A_PART, readDeity } from './tools/read-deity.js';
import { type FoundProse, searchPassages, skimPassages } from './tools/search-passages.js';

// What a model would ask for first, looked up for it in advance: a look-up is free, and a model's turn is not.

/** Of a section; the opening has no heading. */
interface Part {
  deity: string;
  section: string;
  part: number;
}

const MOST_PAGES_OPENED = 2;
const MOST_SECTIONS = 2;

/** Puts the best passages beside any stored facts, with the sections that tell a story and the pages that are compared. */
export async function readFurther(draft: Draft, gathering: Gathering, { interpretation, history }: Run): Promise<void> {
  const { confidence = 'sure', isEmptyHanded, answerIds } = draft;
  const { terms, standalone, question } = interpretation;
  const asked = deitiesOf(terms.filter(({ isNegated }) => !isNegated));
  if (gathering.made.length === 0 && asked.length === 0) return;

  const [searched] = gathering.findingsOf(searchPassages);
  const hasRead = gathering.findingsOf(readDeity).some(({ isOpening }) => !isOpening);
  const pages = asked.length <= MOST_PAGES_OPENED ? asked.map(({ id }) => id) : [];
  if (!searched && !hasRead && confidence === 'sure' && !isEmptyHanded) {
    // A list comes with each entry's summary already.
    if (pages.length === 0 || !answerIds?.length) return readOpenings(pages, gathering);
    // A stored fact must not wait for the reader.
    await gathering.lookUp(skimPassages, { query: standalone, deities: pages });
    return;
  }
  const prose = searched ?? (await gathering.lookUp(searchPassages, { query: standalone }));
  const isStory = prose.query.wanted !== 'someone' && !prose.shortAnswer;
  if (isStory) await readSections(prose, asked, gathering);
  if (prose.confidence === 'none' || asksForInvention(question, history)) await readOpenings(pages, gathering);
}

function readOpenings(ids: string[], gathering: Gathering): Promise<void> {
  return readParts(
    ids.map((deity) => ({ deity, section: '', part: 1 })),
    gathering,
  );
}

/** Of the best section, and the next that names someone asked about, the part around the passage. The best is whole if it is short. */
async function readSections({ shown }: FoundProse, asked: Entry[], gathering: Gathering): Promise<void> {
  const firsts = shown.filter(
    ({ passage }, at) => shown.findIndex((other) => other.passage.url === passage.url) === at,
  );
  const { library } = gathering.workspace;
  const sections: Part[][] = [];
  for (const [rank, { entry, passage }] of firsts.slice(0, MOST_SECTIONS + 1).entries()) {
    const named = [entry, ...entriesNamedIn(library, passage.text, entry)];
    if (rank > 0 && !asked.some((one) => named.includes(one))) continue;
    const { section } = passage;
    const all = (await library.store.passages(entry.id)).filter((other) => other.section === section);
    if (all.every(({ id }) => shown.some((one) => one.passage.id === id))) continue;
    const own = 1 + Math.floor(all.findIndex(({ id }) => id === passage.id) / PASSAGES_A_PART);
    const parts = rank === 0 && Math.ceil(all.length / PASSAGES_A_PART) === 2 ? [1, 2] : [own];
    sections.push(parts.map((part) => ({ deity: entry.id, section, part })));
  }
  await readParts(sections.slice(0, MOST_SECTIONS).flat(), gathering);
}

async function readParts(parts: Part[], gathering: Gathering): Promise<void> {
  for (const { deity, section, part } of parts) {
    const isRead = gathering
      .findingsOf(readDeity)
      .some((read) => read.deity.id === deity && read.part === part && (read.passages[0]?.section ?? '') === section);
    if (!isRead)
      await gathering.lookUp(readDeity, { deity, section: section || undefined, part: part > 1 ? part : undefined });
  }
}

/** The sources are English, so of a foreign question only the names can be looked up. */
export async function readForForeign(gathering: Gathering, { interpretation, workspace }: Run): Promise<void> {
  const { question, terms } = interpretation;
  const respelt = namesIn(question, languageOf(question) ?? ENGLISH, workspace.library.catalog);
  const exact = deitiesOf(terms.filter((term) => term.kind === 'name' && !term.isGuess));
  const named = [...new Set([...exact, ...respelt.flatMap(({ entry }) => entry ?? [])])].slice(0, MOST_PAGES_OPENED);
  for (const { id } of named) {
    await gathering.lookUp(readDeity, { deity: id });
    await gathering.lookUp(getRelatives, { deity: id });
  }
}
