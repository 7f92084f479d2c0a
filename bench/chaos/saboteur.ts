import { setTimeout as sleep } from 'node:timers/promises';
import { childrenOf } from '../../test/support/children.js';
import { until } from '../../test/support/until.js';
import { createDice } from './dice.js';

const LONGEST_OUTAGE_MS = 4500;
const PATIENCE_MS = 5000;
const LOOKS_FOR_A_READER = 20;

/** Each worker, and Redis, is back before it is struck again. */
export function createSaboteur(rig, workers, seed, say) {
  const [workerDice, redisDice] = ['workers', 'Redis'].map((purpose) => createDice(seed, purpose));
  const seats = workers.map((worker) => ({ worker: Promise.resolve(worker) }));
  const counts = { kills: 0, restarts: 0, freezes: 0 };
  /** Workers whose reader was frozen, which would stay behind when they are killed. */
  const frozen = new Set();
  const readersOf = ({ pid }) => childrenOf(pid, 'reader-main.js');
  function endFrozenOf(worker) {
    for (const id of frozen.has(worker) ? readersOf(worker) : []) signal(id, 'SIGKILL');
    frozen.delete(worker);
  }
  let freezing = Promise.resolve();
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
        endFrozenOf(worker);
        await worker.stop('SIGKILL');
        say(`Killed a worker (${++counts.kills}).`);
        return startWorker();
      });
      // `finish` reports it.
      seat.worker.catch(() => {});
    },
    /** A reader starts with the first question that needs it, so this may have to wait for one. */
    freezeReader() {
      const isAlive = ({ child }) => !child.killed && child.exitCode === null;
      freezing = freezing.then(async () => {
        for (let looks = 0; looks < LOOKS_FOR_A_READER; looks++, await sleep(1000)) {
          const worker = rig.products.filter(isAlive).find((one) => !frozen.has(one) && readersOf(one).length > 0);
          if (!worker) continue;
          for (const id of readersOf(worker)) signal(id, 'SIGSTOP');
          frozen.add(worker);
          return say(`Froze a reader (${++counts.freezes}).`);
        }
      });
    },
    endFrozen: () => frozen.forEach(endFrozenOf),
    restartRedis() {
      const ending = redisDice.pick(['SIGKILL', 'SIGTERM']);
      const downMs = redisDice.between(200, LONGEST_OUTAGE_MS);
      redisIsUp = redisIsUp.then(async () => {
        await rig.redis.kill(ending);
        say(`Stopped Redis with ${ending} for ${(downMs / 1000).toFixed(1)} s (${++counts.restarts}).`);
        await sleep(downMs);
        await rig.redis.start();
      });
      redisIsUp.catch(() => {});
    },
    finish: () => Promise.all([redisIsUp, freezing, ...seats.map(({ worker }) => worker)]),
  };
}

/** Killing a worker that has only just started would interrupt nothing. One that finds the queue empty dies anyway. */
function untilAtWork(worker) {
  return until(() => worker.stdout.includes('The job has ended'), { timeoutMs: PATIENCE_MS }).catch(() => {});
}

/** The process may just have ended. */
function signal(id, name) {
  try {
    process.kill(id, name);
  } catch {}
}
