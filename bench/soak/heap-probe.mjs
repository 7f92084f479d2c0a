import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { isMainThread } from 'node:worker_threads';

// Loaded into the product with --import. On SIGUSR2 it prints how many bytes survive a full collection.

if (isMainThread) {
  process.on('SIGUSR2', () => {
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    console.error(`live heap: ${process.memoryUsage().heapUsed}`);
  });
}
