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

const MOST_PAGES_OPENED = 2;
const MOST_SECTIONS = 2;

/** Puts the best passages beside any stored facts, with the sections that tell a story and the pages that are compared. */
export async function readFurther(draft: Draft, gathering: Gathering, { interpretation, history }: Run): Promise<void> {
  const { confidence = 'sure', isEmptyHanded, answerIds } = draft;
  const { terms, standalone, question } = interpretation;
  const asked = deitiesOf(terms.filter(({ isNegated }) => !isNegated));
  if (gathering.made.length === 0 && asked.length === 0) return;

  const [searched] = gathering.findingsOf(searchPassages);
  // A stored fact must not wait for the reader.
  const hasStoredFact = !searched && confidence === 'sure' && !isEmptyHanded;
  const prose = searched ?? (await gathering.lookUp(hasStoredFact ? skimPassages : searchPassages, { query: standalone }));
  const isStory = !hasStoredFact && prose.query.wanted !== 'someone' && !prose.shortAnswer;
  if (isStory) await readSections(prose, gathering);

  const needsOpenings = asksForInvention(question, history) || (hasStoredFact ? !answerIds?.length : !isStory || prose.confidence === 'none');
  if (!needsOpenings || asked.length > MOST_PAGES_OPENED) return;
  const opened = gathering.findingsOf(readDeity).filter(({ isOpening }) => isOpening);
  for (const { id } of asked) {
    if (!opened.some(({ deity }) => deity.id === id)) await gathering.lookUp(readDeity, { deity: id });
  }
}

/** Of each of the first sections that were found, the part that holds the passage, if that has more to give. */
async function readSections({ shown }: FoundProse, gathering: Gathering): Promise<void> {
  const firsts = shown.filter(
    ({ passage }, at) => shown.findIndex((other) => other.passage.url === passage.url) === at && passage.section !== 'Infobox',
  );
  for (const { entry, passage } of firsts.slice(0, MOST_SECTIONS)) {
    const section = (await gathering.workspace.library.store.passages(entry.id)).filter((other) => other.section === passage.section);
    if (section.every(({ id }) => shown.some((one) => one.passage.id === id))) continue;
    const part = 1 + Math.floor(section.findIndex(({ id }) => id === passage.id) / PASSAGES_A_PART);
    await gathering.lookUp(readDeity, { deity: entry.id, section: passage.section || undefined, part });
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
