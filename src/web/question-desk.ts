import { newExplorerKey } from '../operations/explorer-server.js';
import { exchangesOf, type Turn, withTurn } from '../queue/saved/conversation.js';
import { type Step, toExchange } from '../research/answer.js';
import { checkQuestion } from '../research/question.js';
import { subjectAt } from './atlas/entries.js';
import { answerForVisitors, isForHost, stepsForVisitors } from './for-visitors.js';
import { hourlyAllowance } from './guards/allowance.js';
import { Places } from './guards/places.js';
import type { KeptAnswer } from './kept-answers.js';
import { Refusal, SOON_S } from './refusal.js';
import type { Site, WebContext } from './site.js';

/** Waiting or running. A household or a class shares one address, and the last in line should wait under a minute. */
const OPEN_QUESTIONS = { each: 4, inAll: 100 };
/** With the wait in line. A model on the host's own machine can take minutes. */
const LONGEST_MS = { free: 2 * 60_000, withModels: 10 * 60_000 };

export interface QuestionAsked {
  question: string;
  /** The key of the answer that it follows up. */
  follows?: string;
  /** The id of the entry that its "he", "she" or "it" means. */
  about?: string;
}

/** Must be called, since it frees the question's place. */
export type RunQuestion = (onStep: (step: Step) => void) => Promise<KeptAnswer>;
export type QuestionDesk = (c: WebContext, request: QuestionAsked) => Promise<RunQuestion>;

/** Admitting a question is apart from running it, so that a refusal can have its own status before a stream begins. */
export function createQuestionDesk(site: Site): QuestionDesk {
  const { questionsPerHour, usesModels } = site.settings.web;
  const spend = hourlyAllowance(questionsPerHour, 'questions');
  const places = new Places(OPEN_QUESTIONS, 'questions');

  return async ({ var: { visitor, gone } }, asked) => {
    const question = checkQuestion(asked.question);
    const { turns, opening } = await conversationOf(site, asked);
    const free = places.take(visitor);
    try {
      spend(visitor);
    } catch (error) {
      free();
      throw error;
    }

    return async (tell) => {
      const overdue = new AbortController();
      const tooLong = new Refusal(503, 'No answer came in time. Try again in a moment.', SOON_S);
      const timer = setTimeout(() => overdue.abort(tooLong), usesModels ? LONGEST_MS.withModels : LONGEST_MS.free);
      try {
        const signal = AbortSignal.any([gone, overdue.signal]);
        const onStep = (step: Step): void => {
          if (step.type === 'notice' && isForHost(step.text)) site.log.warn(step.text);
          for (const told of stepsForVisitors([step])) tell(told);
        };
        const whole = await site.ask(question, { history: exchangesOf(turns), signal, onStep, isFree: !usesModels });
        for (const note of whole.notes.filter(isForHost)) site.log.warn(note);
        const answer = answerForVisitors(whole);
        const key = newExplorerKey();
        const history = withTurn(turns, { ...toExchange(question, answer), key });
        return await site.answers.keep({ key, question, answer, history, opening });
      } finally {
        clearTimeout(timer);
        free();
      }
    };
  };
}

async function conversationOf(
  site: Site,
  { follows, about }: QuestionAsked,
): Promise<{ turns: Turn[]; opening?: string }> {
  if (follows !== undefined) {
    const { history, opening } = await site.answers.find(follows);
    return { turns: history, opening: opening ?? history.find(({ key }) => key)?.key };
  }
  if (about === undefined) return { turns: [] };
  // An entry's page stands in for a first turn.
  const { id, name, summary } = await subjectAt(await site.openLibrary(), about);
  return { turns: [{ question: `Who is ${name}?`, answer: summary, deityIds: [id] }] };
}
