import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { KEY_PREFIX } from './connection.js';
import type { CardRequest, CrawlRequest, DailyRequest, GameRequest, JobData, QuestionRequest } from './job-data.js';

export type RequestQueue<Request> = Queue<JobData<Request>, void, string, JobData<Request>, void, string>;

/** Each has workers of its own, so that no crawl, game or slow model holds the others up. */
export interface Queues {
  questions: RequestQueue<QuestionRequest>;
  cards: RequestQueue<CardRequest>;
  crawls: RequestQueue<CrawlRequest>;
  games: RequestQueue<GameRequest>;
  dailies: RequestQueue<DailyRequest>;
}

/** A job gives up on its work much sooner. The rest are for telling the member so while Discord is down, for hours. */
const ATTEMPTS = 300;

export function openQueues(redis: Redis): Queues {
  const open = <Request>(name: string): RequestQueue<Request> => {
    const queue: RequestQueue<Request> = new Queue(name, {
      connection: redis,
      prefix: KEY_PREFIX,
      streams: { events: { maxLen: 100 } },
      defaultJobOptions: {
        attempts: ATTEMPTS,
        backoff: { type: 'custom' },
        stackTraceLimit: 1,
        removeOnComplete: true,
        removeOnFail: true,
      },
    });
    // These are the connection's errors, which it logs itself.
    return queue.on('error', () => {});
  };
  return {
    questions: open('questions'),
    cards: open('cards'),
    crawls: open('crawls'),
    games: open('games'),
    dailies: open('dailies'),
  };
}

export async function countJobs<Request>(queue: RequestQueue<Request>): Promise<{ waiting: number; running: number }> {
  const [waiting, running] = await Promise.all([queue.count(), queue.getActiveCount()]);
  return { waiting, running };
}
