import type { Redis } from 'ioredis';
import { withDeadline } from '../src/base/with-deadline.js';
import { readHiddenTies } from '../src/queue/servers/corrections.js';
import { readSettings } from '../src/queue/servers/server-settings.js';
import type { PictureOptions } from '../src/render/renderer.js';
import type { Answer } from '../src/research/answer.js';
import type { Researcher } from '../src/research/researcher.js';
import { correctFigure } from '../src/search/graph/correct-figure.js';

const STORE_WAIT_MS = 10_000;

interface Means {
  redis: Redis;
  researcher: Researcher;
  theme: PictureOptions['theme'];
}

/** A context with one server's corrections and theme. It reads Redis, so it comes after any acknowledgement. */
export async function inServer<Context extends Means>(context: Context, serverId?: string): Promise<Context> {
  const { redis, researcher } = context;
  const [hidden, { theme }] = await Promise.all([readHiddenTies(redis, serverId), readSettings(redis, serverId)]);
  return { ...context, researcher: researcher.within(hidden), theme: theme ?? context.theme };
}

/** A saved answer, less the lines that were hidden after it was given. While the store is down it stays as it was. */
export async function corrected(answer: Answer, { researcher }: Pick<Means, 'researcher'>): Promise<Answer> {
  const library = await withDeadline(researcher.openLibrary(), STORE_WAIT_MS).catch(() => undefined);
  return library ? { ...answer, figure: correctFigure(library, answer.figure) } : answer;
}
