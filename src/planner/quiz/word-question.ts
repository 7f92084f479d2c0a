import type { Dice } from '../../base/dice.js';
import { LETTERS, type QuizQuestion } from '../../lore/quiz.js';
import { findRoles } from '../../lore/vocabulary.js';
import { foldName } from '../../text/names.js';
import { capitalised } from '../../text/phrasing.js';
import type { QuizFact } from './quiz-fact.js';

/** It must fit on a button, on a phone. */
const LONGEST_CHOICE = 40;
const LONGEST_QUOTE = 500;
/** Two names look related if one holds this much of the other's start, or they end in this much of the same. */
const TELLING_LETTERS = 4;
const RHYMING_LETTERS = 5;

export type WordedQuestion = Omit<QuizQuestion, 'difficulty' | 'credit'>;

/** Undefined where the fact makes no fair question. */
export async function wordQuestion(fact: QuizFact, dice: Dice): Promise<WordedQuestion | undefined> {
  const { id, answer, clue, evidence } = fact;
  if (answer.length > LONGEST_CHOICE || evidence.quote.length > LONGEST_QUOTE || givesAway(clue, answer))
    return undefined;
  const choices = [answer];
  for await (const choice of fact.wrongChoices()) {
    if (choice.length <= LONGEST_CHOICE && !choices.includes(choice) && !givesAway(clue, choice)) choices.push(choice);
    if (choices.length < LETTERS.length) continue;
    const [wording = ''] = dice.shuffled(fact.wordings);
    return { id, question: capitalised(wording), choices: dice.shuffled(choices), answer, evidence };
  }
  return undefined;
}

/** The two look alike, as a god and his festival may, or are words for one role. */
export function givesAway(clue: string, choice: string): boolean {
  const roles = findRoles(clue).map(({ tag }) => tag);
  if (findRoles(choice).some(({ tag }) => roles.includes(tag))) return true;
  const opens = (one: string, other: string): boolean =>
    wordsOf(one).some((word) => wordsOf(other).some((within) => holdsStartOf(within, word) || rhymes(within, word)));
  return opens(clue, choice) || opens(choice, clue);
}

/** A short name counts only at the start of a word, since it is inside many by chance. */
function holdsStartOf(within: string, word: string): boolean {
  return word.length < TELLING_LETTERS ? within.startsWith(word) : within.includes(word.slice(0, TELLING_LETTERS));
}

function rhymes(one: string, other: string): boolean {
  return other.length > RHYMING_LETTERS && one.endsWith(other.slice(-RHYMING_LETTERS));
}

function wordsOf(text: string): string[] {
  return foldName(text)
    .split(' ')
    .filter((word) => word !== 'of' && word !== 'the');
}
