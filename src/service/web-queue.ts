import { inServer } from '../../jobs/in-server.js';
import { webQuestionJob } from '../../jobs/web-question.js';
import { SavedAnswers } from '../queue/saved-answers.js';
import { WEB_QUEUE, type WebQuestion, WebQuestions } from '../queue/web-questions.js';
import { startWorker } from '../queue/worker.js';
import type { Foundation } from './foundation.js';
import { openSite, visitorsAtOnce, type WebServer } from './web-site.js';

type Shared = Pick<Foundation, 'settings' | 'log' | 'redis' | 'parts' | 'budget'>;

/** The web app, with its questions going to the workers and its answers kept in Redis. */
export async function startQueuedWeb({ settings, log, redis, parts }: Shared, isBesideBot = true): Promise<WebServer> {
  const questions = new WebQuestions(redis);
  try {
    const server = await openSite(settings, parts, isBesideBot, {
      log,
      ask: (question, { history, isFree, onStep, signal }) =>
        questions.ask({ question, history, isFree }, onStep, signal),
      savedAnswers: new SavedAnswers(redis, settings.retentionMs),
      inServer: (serverId) => inServer({ redis, researcher: parts.researcher, theme: settings.theme }, serverId),
    });
    return { url: server.url, stop: () => server.stop().finally(() => questions.close()) };
  } catch (error) {
    await questions.close();
    throw error;
  }
}

/** Every worker process runs one, since the web app may be a process of its own. */
export function startWebWorker({ settings, log, redis, parts, budget }: Shared): { stop(): Promise<void> } {
  const options = { redis, log, lockMs: settings.worker.lockMs, concurrency: visitorsAtOnce(settings) };
  const worker = startWorker<WebQuestion>(WEB_QUEUE, options, (attempt) =>
    webQuestionJob(attempt, { redis, budget, researcher: parts.researcher }),
  );
  // Another worker takes a question over, so none is waited for.
  return { stop: () => worker.drain(0) };
}
