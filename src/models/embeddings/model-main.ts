import { setImmediate } from 'node:timers/promises';
import { messageOf } from '../../base/errors.js';
import { loadMiniLm } from './minilm.js';
import type { ModelReply, ModelRequest } from './model-process.js';

// The entry point of a process started by `startModelProcess`.

const [weights = '', tokenizer = ''] = process.argv.slice(2);
const queue: ModelRequest[] = [];
let loading: ReturnType<typeof loadMiniLm> | undefined;
let isWorking = false;

process.on('message', (request: ModelRequest) => {
  if (request.isUrgent) queue.splice(queue.findLastIndex(({ isUrgent }) => isUrgent) + 1, 0, request);
  else queue.push(request);
  if (!isWorking) void work();
});
process.on('disconnect', () => process.exit());
// A signal sent to the whole group must not take the model from a parent that is still finishing its jobs.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);

async function work(): Promise<void> {
  isWorking = true;
  for (let request = queue.shift(); request; request = queue.shift()) {
    process.send?.(await answer(request));
    // Lets an urgent request arrive.
    await setImmediate();
  }
  isWorking = false;
}

async function answer({ id, text }: ModelRequest): Promise<ModelReply> {
  try {
    loading ??= loadMiniLm({ weights, tokenizer });
    return { id, vector: await (await loading)(text) };
  } catch (error) {
    return { id, failure: messageOf(error) };
  }
}
