import { randomUUID } from 'node:crypto';
import { LETTERS } from '../../lore/quiz.js';
import type { Draft } from '../../research/planner.js';
import type { Workspace } from '../../research/workspace.js';
import { bold, literal } from '../../text/markdown.js';
import { makeQuiz } from './make-quiz.js';

/** One question for whoever asks for some trivia. Its solution is in `more`, which stays folded away until wanted. */
export async function triviaQuestion({ library, sources }: Workspace, culture?: string): Promise<Draft> {
  const [{ question, choices, answer, evidence }] = await makeQuiz(library, { culture, count: 1, seed: randomUUID() });
  return {
    text: [bold(question), ...choices.map((choice, at) => `- ${LETTERS[at]}. ${literal(choice)}`)].join('\n'),
    more: `The answer is ${bold(answer)}.\n> ${literal(evidence.quote)} ${sources.citeEvidence(evidence)}`,
    hasSolution: true,
    confidence: 'sure',
    ids: [],
  };
}
