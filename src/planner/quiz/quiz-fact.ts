import type { Entry } from '../../lore/entry.js';
import type { Evidence } from '../../lore/evidence.js';
import { cultureLabel, pantheonOf } from '../../lore/vocabulary.js';

/** Something well attested that a question can be made of. */
export interface QuizFact {
  /** The same from whichever end it is asked. */
  id: string;
  /** A game takes turns among these. */
  topic: string;
  /** Whom a player must know. The least known of them sets the difficulty. */
  entries: Entry[];
  /** Whole questions, any one of which will do. */
  wordings: string[];
  /** The words of the question that belong to this fact, which must not give the answer away. */
  clue: string;
  answer: string;
  evidence: Evidence;
  /** Choices that no account makes right, the likeliest first. Each is checked only when it is asked for. */
  wrongChoices(): AsyncIterable<string>;
}

/** Names the culture, which tells namesakes apart. */
export function inMyth({ cultures }: Entry, question: string): string {
  return `in ${cultureLabel(pantheonOf(cultures))} myth, ${question}`;
}
