import type { Redis } from 'ioredis';
import { readHiddenTies } from '../src/queue/servers/corrections.js';
import { readSettings } from '../src/queue/servers/server-settings.js';
import type { PictureOptions } from '../src/render/renderer.js';
import type { Researcher } from '../src/research/researcher.js';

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
