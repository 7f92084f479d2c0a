import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { EmbeddingUnavailableError } from './errors.js';
import type { ModelPaths } from './model-files.js';

export interface ModelRequest {
  id: number;
  text: string;
  /** Goes ahead of every text that is not. */
  isUrgent: boolean;
}

export type ModelReply = { id: number; vector: Float32Array } | { id: number; failure: string };

export interface ModelProcess {
  embed(text: string, isUrgent: boolean): Promise<Float32Array>;
  /** The number of texts sent and not yet answered. */
  load(): number;
  isRunning(): boolean;
  stop(): Promise<void>;
}

/**
 * A process rather than a thread: a crash of the native library cannot take the bot with it, and its memory is
 * returned when it ends. While idle, it does not keep its parent alive.
 */
export function startModelProcess({ weights, tokenizer }: ModelPaths): ModelProcess {
  const entry = createRequire(import.meta.url).resolve('#built/src/models/embeddings/model-main.js');
  const child = fork(entry, [weights, tokenizer], {
    execArgv: ['--max-semi-space-size=2'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const waiting = new Map<number, (reply: ModelReply) => void>();
  let lastId = 0;
  let isRunning = true;

  function keepParentAlive(isNeeded: boolean): void {
    for (const handle of [child, child.channel]) handle?.[isNeeded ? 'ref' : 'unref']();
  }

  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('exit', (code, signal) => resolve(`its process ended with ${signal ?? `code ${code}`}`));
  }).then((failure) => {
    isRunning = false;
    for (const [id, settle] of waiting) settle({ id, failure });
  });
  child.on('message', (reply: ModelReply) => waiting.get(reply.id)?.(reply));
  keepParentAlive(false);

  return {
    load: () => waiting.size,
    isRunning: () => isRunning,
    async embed(text, isUrgent): Promise<Float32Array> {
      if (!isRunning) throw cannotRun('its process was stopped');
      const request: ModelRequest = { id: ++lastId, text, isUrgent };
      const reply = await new Promise<ModelReply>((resolve) => {
        waiting.set(request.id, resolve);
        keepParentAlive(true);
        // A failed send means that the process has ended, which its exit reports.
        child.send(request, () => undefined);
      });
      waiting.delete(request.id);
      if (isRunning) keepParentAlive(waiting.size > 0);
      if ('failure' in reply) throw cannotRun(reply.failure);
      // A view would keep the whole message's buffer alive.
      return reply.vector.slice();
    },
    stop(): Promise<void> {
      isRunning = false;
      keepParentAlive(true);
      child.kill('SIGKILL');
      return ended;
    },
  };
}

function cannotRun(reason: string): EmbeddingUnavailableError {
  return new EmbeddingUnavailableError(
    `The local embedding model could not run (${reason.split('\n')[0]}). Free some memory, or set EMBEDDINGS=gemini.`,
  );
}
