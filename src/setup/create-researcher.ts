import { pantheonOf } from '../lore/vocabulary.js';
import { makeCard } from '../planner/cards.js';
import { interpret } from '../planner/interpret.js';
import { type AnswerParts, answerQuestion } from '../research/answer-question.js';
import type { IndexStatus, Researcher } from '../research/researcher.js';
import type { HiddenTie } from '../search/library/hidden-tie.js';
import type { Library } from '../search/library/library.js';
import { type LibraryParts, libraryOpener, type OpenLibrary } from '../search/library/open-library.js';
import { suggestNames } from '../search/library/suggest-names.js';

type ResearcherParts = LibraryParts & Omit<AnswerParts, 'openLibrary' | 'planner'>;

export function createResearcher(parts: ResearcherParts): Researcher {
  const open = libraryOpener(parts);
  function researcherWithin(hidden: HiddenTie[]): Researcher {
    const openLibrary: OpenLibrary = (onNotice) => open(onNotice, hidden);
    return {
      openLibrary,
      answerQuestion: (question, options) =>
        answerQuestion({ ...parts, openLibrary, planner: interpret }, question, options),
      card: async (request) => makeCard(await openLibrary(), request),
      suggest: async (text, limit) => suggestNames(await openLibrary(), text, limit),
      status: async () => statusOf(await openLibrary()),
      within: (more) => researcherWithin([...hidden, ...more]),
    };
  }
  return researcherWithin([]);
}

function statusOf({ info, catalog }: Library): IndexStatus {
  const counts = new Map<string, number>();
  for (const { type, cultures } of catalog.byId.values()) {
    if (type !== 'deity') continue;
    const culture = pantheonOf(cultures);
    counts.set(culture, (counts.get(culture) ?? 0) + 1);
  }
  const cultures = [...counts].map(([culture, deities]) => ({ culture, deities }));
  return { ...info, cultures: cultures.sort((a, b) => b.deities - a.deities) };
}
