import type { ChatModel } from '../agent/model.js';
import type { Cache } from '../base/cache.js';
import type { LiveWiki } from '../lore/live-wiki.js';
import type { ModelHealth } from '../models/chat/model-health.js';
import type { OpenLibrary } from '../search/library/open-library.js';
import type { Answer, Step } from './answer.js';
import { answerCache } from './answer-cache.js';
import { composeAnswer } from './compose-answer.js';
import type { Planner } from './planner.js';
import { checkQuestion } from './question.js';
import { research } from './research.js';
import type { AskOptions } from './researcher.js';
import { progressKey, shareRun } from './shared-run.js';
import { Workspace } from './workspace.js';

export interface AnswerParts {
  openLibrary: OpenLibrary;
  planner: Planner;
  /** In the order to try them; with none, the planner answers. */
  models: ChatModel[];
  health: ModelHealth;
  cache: Cache;
  liveWiki?: LiveWiki;
}

/** The one way from a question to an answer, for the terminal and the bot alike. */
export async function answerQuestion(given: AnswerParts, text: string, options: AskOptions = {}): Promise<Answer> {
  const parts = options.isFree ? { ...given, models: [] } : given;
  const question = checkQuestion(text);
  const { history = [], signal = new AbortController().signal } = options;
  const steps: Step[] = [];
  const onStep = (step: Step): void => {
    steps.push(step);
    options.onStep?.(step);
  };

  const library = await parts.openLibrary((news) => onStep({ type: 'notice', text: news }));
  signal.throwIfAborted();
  if (options.isFree) library.avoidPaidServices();
  const cache = answerCache(parts, library, question, history);
  await options.onCacheKey?.(cache.key);

  async function work(tell: (step: Step) => void): Promise<Omit<Answer, 'steps'>> {
    const remembered = await cache.read();
    if (remembered) {
      tell({ type: 'notice', text: 'I have answered this before, and my sources have not changed since.' });
      return remembered;
    }
    const interpretation = await parts.planner(library, question, history);
    const workspace = new Workspace(library);
    const { isSettled } = interpretation;
    const writers = isSettled ? { ...parts, models: [] } : parts;
    const findings = await research({ ...options, parts: writers, workspace, interpretation, signal, onStep: tell });
    const answer = await composeAnswer(workspace, interpretation, findings);
    if (!isSettled) await cache.write(answer);
    return answer;
  }

  // Without a model a run costs less than the wait for another's.
  if (parts.models.length === 0 || (await cache.read())) return { ...(await work(onStep)), steps };
  await options.onCacheKey?.(progressKey(cache.key));
  return { ...(await shareRun(parts.cache, cache.key, { signal, onStep, journal: options.journal }, work)), steps };
}
