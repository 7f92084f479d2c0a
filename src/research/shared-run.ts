import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { NO_USAGE } from '../agent/usage.js';
import type { Cache } from '../base/cache.js';
import { untilAborted } from '../base/until-aborted.js';
import { parseJson } from '../text/find-json.js';
import type { Answer, Step } from './answer.js';

type Outcome = Omit<Answer, 'steps'>;
type Work = (onStep: (step: Step) => void) => Promise<Outcome>;

interface Asker {
  signal: AbortSignal;
  onStep(step: Step): void;
  /** Outlives one attempt, so that a retry knows its own lease. */
  journal?: Cache;
}

/** What the asker who does the work writes for the others. */
interface Progress {
  runId: string;
  steps: Step[];
  outcome?: Outcome;
}

/** How long the others wait for a process that has died. */
const LEASE_MS = 8000;
const RENEW_MS = LEASE_MS / 4;
const POLL_MS = 200;
/** Long enough for the slowest follower to read the outcome. */
const KEEP_PROGRESS_MS = 30_000;
const FOLLOWING = 'Someone has just asked the same, so we share one search.';
const TAKING_OVER = 'That search was stopped, so I carry it on.';
const RUN_ID = 'run-id';
const KEEP_RUN_ID_MS = 60 * 60_000;

export function progressKey(key: string): string {
  return `${key}:progress`;
}

/**
 * Does the work once for all who ask under one key at the same time, in any process that shares the cache. The first
 * takes a lease, and the others watch its steps. If it stops, fails or dies, one of them takes over. A cache that is
 * out of reach only costs the saving.
 */
export async function shareRun(cache: Cache, key: string, asker: Asker, work: Work): Promise<Outcome> {
  const runId = await runIdOf(asker);
  const shown: Step[] = [];
  const resuming = (): Asker => ({ ...asker, onStep: skippingShown(shown, asker.onStep) });
  let hasFollowed = false;
  while (!(await takeLease(cache, key, runId).catch(() => true))) {
    if (!hasFollowed) asker.onStep({ type: 'notice', text: FOLLOWING });
    hasFollowed = true;
    const outcome = await follow(cache, key, resuming());
    if (outcome) return { ...outcome, usage: NO_USAGE, cached: true };
  }
  if (hasFollowed) asker.onStep({ type: 'notice', text: TAKING_OVER });
  return cache.add ? lead(cache, key, runId, resuming(), work) : work(asker.onStep);
}

async function runIdOf({ journal }: Asker): Promise<string> {
  const runId = (await journal?.get(RUN_ID).catch(() => undefined)) ?? randomUUID();
  await journal?.set(RUN_ID, runId, KEEP_RUN_ID_MS).catch(() => {});
  return runId;
}

async function takeLease(cache: Cache, key: string, runId: string): Promise<boolean> {
  if ((await cache.add?.(leaseKey(key), runId, LEASE_MS)) ?? true) return true;
  const isOwn = (await cache.get(leaseKey(key))) === runId;
  if (isOwn) await cache.set(leaseKey(key), runId, LEASE_MS);
  return isOwn;
}

/** A run that takes over starts as the stopped one did, but for the case of the question. `shown` is kept as the steps of the latest run. */
function skippingShown(shown: Step[], onStep: Asker['onStep']): Asker['onStep'] {
  let at = 0;
  return (step) => {
    const isShown = shown[at++]?.text.toLowerCase() === step.text.toLowerCase();
    if (isShown) return;
    shown.splice(at - 1, shown.length, step);
    onStep(step);
  };
}

async function lead(cache: Cache, key: string, runId: string, asker: Asker, work: Work): Promise<Outcome> {
  const progress: Progress = { runId, steps: [] };
  // One write at a time, so that an older state never lands on a newer one.
  let writing = Promise.resolve();
  const write = (name: string, value: () => string, ttlMs: number): void => {
    writing = writing.then(() => cache.set(name, value(), ttlMs)).catch(() => {});
  };
  const publish = (): void => write(progressKey(key), () => JSON.stringify(progress), KEEP_PROGRESS_MS);
  const renewal = setInterval(() => write(leaseKey(key), () => runId, LEASE_MS), RENEW_MS);
  try {
    progress.outcome = await work((step) => {
      progress.steps.push(step);
      publish();
      asker.onStep(step);
    });
    publish();
    return progress.outcome;
  } finally {
    clearInterval(renewal);
    write(leaseKey(key), () => '', 0);
    await writing;
  }
}

/** Shows the steps of the run that holds the lease. Undefined if it ends with no outcome. */
async function follow(cache: Cache, key: string, { signal, onStep }: Asker): Promise<Outcome | undefined> {
  const read = (name: string): Promise<string | undefined> =>
    untilAborted(
      cache.get(name).catch(() => undefined),
      signal,
    );
  const runId = await read(leaseKey(key));
  for (let shown = 0; ; ) {
    await untilAborted(sleep(POLL_MS), signal);
    // In this order: the outcome is written before the lease is given up.
    const isOver = !runId || (await read(leaseKey(key))) !== runId;
    const progress = parseJson((await read(progressKey(key))) ?? '') as Progress | undefined;
    if (progress && progress.runId === (runId || progress.runId)) {
      for (const step of progress.steps.slice(shown)) onStep(step);
      shown = progress.steps.length;
      if (progress.outcome) return progress.outcome;
    }
    if (isOver) return undefined;
  }
}

function leaseKey(key: string): string {
  return `${key}:lease`;
}
