import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../../test/support/until.js';
import { createDice } from './dice.js';

const LONGEST_OUTAGE_MS = 4500;
const PATIENCE_MS = 5000;

/** Each worker, and Redis, is back before it is struck again. */
export function createSaboteur(rig, workers, seed, say) {
  const [workerDice, redisDice] = ['workers', 'Redis'].map((purpose) => createDice(seed, purpose));
  const seats = workers.map((worker) => ({ worker: Promise.resolve(worker) }));
  const counts = { kills: 0, restarts: 0 };
  let redisIsUp = Promise.resolve();

  // As a supervisor does: a worker that starts while Redis is down exits, and is started again.
  async function startWorker(triesLeft = 5) {
    await redisIsUp;
    return rig.start('worker').catch((error) => {
      if (triesLeft === 0 || !/Redis cannot be reached/.test(error.message)) throw error;
      return startWorker(triesLeft - 1);
    });
  }

  return {
    counts,
    killWorker() {
      const seat = workerDice.pick(seats);
      seat.worker = seat.worker.then(async (worker) => {
        await untilAtWork(worker);
        await worker.stop('SIGKILL');
        say(`Killed a worker (${++counts.kills}).`);
        return startWorker();
      });
      // `finish` reports it.
      seat.worker.catch(() => {});
    },
    restartRedis() {
      const signal = redisDice.pick(['SIGKILL', 'SIGTERM']);
      const downMs = redisDice.between(200, LONGEST_OUTAGE_MS);
      redisIsUp = redisIsUp.then(async () => {
        await rig.redis.kill(signal);
        say(`Stopped Redis with ${signal} for ${(downMs / 1000).toFixed(1)} s (${++counts.restarts}).`);
        await sleep(downMs);
        await rig.redis.start();
      });
      redisIsUp.catch(() => {});
    },
    finish: () => Promise.all([redisIsUp, ...seats.map(({ worker }) => worker)]),
  };
}

/** Killing a worker that has only just started would interrupt nothing. One that finds the queue empty dies anyway. */
function untilAtWork(worker) {
  return until(() => worker.stdout.includes('The job has ended'), { timeoutMs: PATIENCE_MS }).catch(() => {});
}
