import { pantheonOf } from '../lore/vocabulary.js';
import { connectionCard, deityCard, familyCard } from '../planner/cards.js';
import { interpret } from '../planner/interpret.js';
import { type AnswerParts, answerQuestion } from '../research/answer-question.js';
import type { IndexStatus, Researcher } from '../research/researcher.js';
import type { Library } from '../search/library/library.js';
import { type LibraryParts, libraryOpener } from '../search/library/open-library.js';

export function createResearcher(parts: LibraryParts & Omit<AnswerParts, 'openLibrary' | 'planner'>): Researcher {
  const openLibrary = libraryOpener(parts);
  return {
    answerQuestion: (question, options) =>
      answerQuestion({ ...parts, openLibrary, planner: interpret }, question, options),
    deityCard: async (name) => deityCard(await openLibrary(), name),
    family: async (name, depth) => familyCard(await openLibrary(), name, depth),
    connect: async (from, to) => connectionCard(await openLibrary(), from, to),
    suggest: async (text, limit) => (await openLibrary()).catalog.names.suggest(text, limit),
    status: async () => statusOf(await openLibrary()),
  };
}

function statusOf({ info, catalog }: Library): IndexStatus {
  const counts = new Map<string, number>();
  for (const { cultures } of catalog.byId.values()) {
    const culture = pantheonOf(cultures);
    counts.set(culture, (counts.get(culture) ?? 0) + 1);
  }
  const cultures = [...counts].map(([culture, deities]) => ({ culture, deities }));
  return { ...info, cultures: cultures.sort((a, b) => b.deities - a.deities) };
}
