import type { Evidence } from './evidence.js';

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** Of the choices, in their order. */
export const LETTERS = ['A', 'B', 'C', 'D'];

export interface QuizRequest {
  /** As typed: "Norse", "greece". */
  culture?: string;
  count: number;
  /** The same seed gives the same questions from the same index. */
  seed: string | number;
  /** Ids of questions to ask only if there are no others. */
  askedBefore?: string[];
}

/** Plain JSON. All its text may hold words of pages. */
export interface QuizQuestion {
  /** The same for every wording of one fact. */
  id: string;
  question: string;
  /** Four. */
  choices: string[];
  /** One of the choices. */
  answer: string;
  difficulty: Difficulty;
  evidence: Evidence;
  /** The licence of the quote. */
  credit: string;
}

export function pointsFor({ difficulty }: Pick<QuizQuestion, 'difficulty'>): number {
  return DIFFICULTIES.indexOf(difficulty) + 1;
}
