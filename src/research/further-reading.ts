import { deitiesOf } from '../search/terms/subjects.js';
import { contentOf } from '../search/terms/terms.js';
import { foldName } from '../text/names.js';
import { languageOf } from './checking/language-of.js';
import { ENGLISH } from './checking/languages.js';
import { namesIn } from './checking/names.js';
import type { Gathering } from './gathering.js';
import type { Draft } from './planner.js';
import type { Run } from './run.js';
import { getMembers } from './tools/get-members.js';
import { getRelatives } from './tools/get-relatives.js';
import { readDeity } from './tools/read-deity.js';
import { searchPassages } from './tools/search-passages.js';

// What a model would ask for first, looked up for it in advance: a look-up is free, and a model's turn is not.

const MOST_PAGES_OPENED = 2;
const GIVE_PROSE = [searchPassages.name, readDeity.name, getMembers.name];

/** Where the planner read no prose, or searched for a name alone and is not sure. */
export async function readFurther(draft: Draft, gathering: Gathering, { interpretation }: Run): Promise<void> {
  const { made } = gathering;
  const { confidence = 'sure', isEmptyHanded, answerIds } = draft;
  const { terms, standalone } = interpretation;
  const asked = deitiesOf(terms.filter(({ isNegated }) => !isNegated));
  const prose = made.filter(({ name }) => GIVE_PROSE.includes(name));
  if (isEmptyHanded || confidence !== 'sure') {
    const searched = foldName(JSON.stringify(prose.map(({ args }) => args)));
    const hasLeftOut = made.length > 0 && contentOf(terms).some(({ folded }) => !searched.includes(folded));
    if (!hasLeftOut && (prose.length > 0 || asked.length === 0)) return;
    gathering.think('The text of the pages may say more.');
    await gathering.lookUp(searchPassages, { query: standalone });
    return;
  }
  if (prose.length > 0 || answerIds?.length || asked.length === 0 || asked.length > MOST_PAGES_OPENED) return;
  gathering.think(`I also read how ${asked.length > 1 ? 'their pages open' : 'the page opens'}.`);
  for (const { id } of asked) await gathering.lookUp(readDeity, { deity: id });
}

/** The sources are English, so of a foreign question only the names can be looked up. */
export async function readForForeign(gathering: Gathering, { interpretation, workspace }: Run): Promise<void> {
  const { question, terms } = interpretation;
  const respelt = namesIn(question, languageOf(question) ?? ENGLISH, workspace.library.catalog);
  const exact = deitiesOf(terms.filter((term) => term.kind === 'name' && !term.isGuess));
  const named = [...new Set([...exact, ...respelt.flatMap(({ entry }) => entry ?? [])])].slice(0, MOST_PAGES_OPENED);
  if (named.length === 0) return;
  gathering.think(`I start with what my sources have on ${named.map(({ name }) => name).join(' and ')}.`);
  for (const { id } of named) {
    await gathering.lookUp(readDeity, { deity: id });
    await gathering.lookUp(getRelatives, { deity: id });
  }
}
