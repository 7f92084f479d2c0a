import { createBreather } from '../../base/breather.js';
import { createDice } from '../../base/dice.js';
import { UsageError } from '../../base/errors.js';
import { groupBy } from '../../base/group-by.js';
import { byProminence, type Entry } from '../../lore/entry.js';
import { DIFFICULTIES, type Difficulty, type QuizQuestion, type QuizRequest } from '../../lore/quiz.js';
import { cultureLabel, pantheonOf, withWiderCultures } from '../../lore/vocabulary.js';
import { cultureNamed } from '../../search/library/culture-named.js';
import type { Library } from '../../search/library/library.js';
import { akinRoles } from './akin-roles.js';
import { attributeFacts } from './attribute-facts.js';
import { dossierReader } from './dossiers.js';
import type { QuizSources } from './peers.js';
import type { QuizFact } from './quiz-fact.js';
import { roleFacts } from './role-facts.js';
import { tieFacts } from './tie-facts.js';
import { type WordedQuestion, wordQuestion } from './word-question.js';

/** A level ends at this share of the entries, counted from the best known, or at this many. */
const REACH: Record<Difficulty, { share: number; most: number }> = {
  easy: { share: 0.2, most: 60 },
  medium: { share: 0.5, most: 220 },
  hard: { share: 1, most: 600 },
};
/** An entry waits this many questions for its next, so that no answer gives away another: fewer, once a level runs dry. */
const APART = [10, 1];

interface Drawing {
  sources: QuizSources;
  /** Each entry's place by prominence, from 0. */
  ranks: Map<string, number>;
  asked: QuizFact[];
  /** Ids of the facts that are not to be asked again. */
  spent: Set<string>;
  breathe(): Promise<void>;
}

/** From easy to hard. There are fewer than `count` only where the index has no more. */
export async function makeQuiz(library: Library, request: QuizRequest): Promise<[QuizQuestion, ...QuizQuestion[]]> {
  const culture = request.culture?.trim() ? cultureNamed(library, request.culture) : undefined;
  const questions = await drawQuestions(library, culture, request);
  if (questions.length < request.count && request.askedBefore?.length) {
    return makeQuiz(library, { ...request, askedBefore: [] });
  }
  const [first, ...rest] = questions;
  if (first) return [first, ...rest];
  const myth = culture ? `${cultureLabel(culture)} myth` : 'myth';
  throw new UsageError(`My sources have too little on ${myth} for a quiz. Try another culture, or none.`);
}

async function drawQuestions(
  library: Library,
  culture: string | undefined,
  { count, seed, askedBefore }: QuizRequest,
): Promise<QuizQuestion[]> {
  const known = [...library.catalog.byId.values()].filter((entry) => isAskable(entry, library)).sort(byProminence);
  const pool = known.filter(({ cultures }) => !culture || withWiderCultures(cultures.slice(0, 1)).includes(culture));
  const byId = new Map(known.map((entry) => [entry.id, entry]));
  const dice = createDice(seed);
  const drawing: Drawing = {
    sources: {
      pantheons: groupBy(known, ({ cultures }) => pantheonOf(cultures)),
      entry: (id) => byId.get(id),
      dossierOf: dossierReader(library),
      store: library.store,
      rolesAkinTo: akinRoles(known),
      dice,
    },
    ranks: new Map(pool.map(({ id }, rank) => [id, rank])),
    asked: [],
    spent: new Set(askedBefore),
    breathe: createBreather(),
  };
  const ends = DIFFICULTIES.map((level) => Math.min(Math.ceil(pool.length * REACH[level].share), REACH[level].most));
  const levels = DIFFICULTIES.map((difficulty, at) => {
    const end = ends[at] ?? 0;
    return { difficulty, questions: questionsFrom(dice.shuffled(pool.slice(ends[at - 1] ?? 0, end)), end, drawing) };
  });

  const drawn: QuizQuestion[] = [];
  // The levels take turns, and one that runs dry leaves its turns to the others.
  for (let level = levels.shift(); level && drawn.length < count; level = levels.shift()) {
    const next = await level.questions.next();
    if (next.done) continue;
    drawn.push({ ...next.value, difficulty: level.difficulty, credit: library.credit });
    levels.push(level);
  }
  return DIFFICULTIES.flatMap((level) => drawn.filter(({ difficulty }) => difficulty === level));
}

/** Of two pages on one figure in one pantheon, only the better known is asked about. */
function isAskable(entry: Entry, library: Library): boolean {
  const outshines = (double?: Entry): boolean =>
    double !== undefined &&
    byProminence(double, entry) < 0 &&
    pantheonOf(double.cultures) === pantheonOf(entry.cultures);
  return entry.cultures.length > 0 && !entry.isOverview && !entry.sameAs?.some((id) => outshines(library.entry(id)));
}

/** Goes round the entries, with a question from each, until none has one. None names an entry ranked past `end`. */
async function* questionsFrom(entries: Entry[], end: number, drawing: Drawing): AsyncGenerator<WordedQuestion> {
  const { ranks, asked, spent } = drawing;
  for (const apart of APART) {
    const isFit = (fact: QuizFact): boolean =>
      !spent.has(fact.id) &&
      fact.entries.every(({ id }) => (ranks.get(id) ?? 0) < end) &&
      !asked.slice(-apart).some((earlier) => earlier.entries.some((entry) => fact.entries.includes(entry)));
    for (let soFar = -1; soFar < asked.length; ) {
      soFar = asked.length;
      for (const entry of entries) {
        const question = await questionOn(entry, isFit, drawing);
        if (question) yield question;
      }
    }
  }
}

/** The topic that has come up least goes first. */
async function questionOn(
  entry: Entry,
  isFit: (fact: QuizFact) => boolean,
  { sources, asked, spent, breathe }: Drawing,
): Promise<WordedQuestion | undefined> {
  await breathe();
  const dossier = await sources.dossierOf(entry);
  const facts = [tieFacts, attributeFacts, roleFacts].flatMap((find) => find(dossier, sources)).filter(isFit);
  const timesAsked = ({ topic }: QuizFact): number => asked.filter((earlier) => earlier.topic === topic).length;
  for (const fact of sources.dice.shuffled(facts).sort((a, b) => timesAsked(a) - timesAsked(b))) {
    const question = await wordQuestion(fact, sources.dice);
    if (!question) continue;
    asked.push(fact);
    spent.add(fact.id);
    return question;
  }
  return undefined;
}
