import { setTimeout as sleep } from 'node:timers/promises';
import type { JobType } from 'bullmq';
import { JobState } from '../src/queue/job-state.js';
import type { RequestQueue } from '../src/queue/queues.js';
import { withdraw } from '../src/queue/withdraw.js';
import type { CommandContext, Eraser, Subcommand } from './command.js';
import { showStopped } from './controls/stop.js';

const UNFINISHED: JobType[] = ['prioritized', 'waiting', 'delayed', 'active'];
/** A running job sees a Stop within a second. One that takes longer is waiting for Discord, or has lost its worker. */
const STOPPING_MS = 15_000;
const POLL_MS = 250;

export const forgetCommand = (erasers: Eraser[]): Subcommand => ({
  term: 'forget',
  async run(interaction, context): Promise<void> {
    const { address, say } = interaction;
    await interaction.deferPrivately();
    // Jobs go first, since one that ended later would save its answer again. A job's journal goes with it.
    const stops = await Promise.all([
      stopAll(context.queues.questions, address.userId, context),
      stopAll(context.queues.cards, address.userId, context),
    ]);
    await Promise.all(erasers.map((erase) => erase(address.userId, context)));
    await interaction.tell(say(stops.flat().every(Boolean) ? 'forgotten' : 'forgottenButRunning'));
  },
});

/** Says of each of the member's jobs whether it has ended. */
async function stopAll<Request>(
  queue: RequestQueue<Request>,
  userId: string,
  context: CommandContext,
): Promise<boolean[]> {
  const { redis } = context;
  const jobs = await queue.getJobs(UNFINISHED);
  // A job that ends while the queue is read comes back empty.
  const theirs = jobs.flatMap((job) => (job?.id && job.data.address?.userId === userId ? job.id : []));
  return Promise.all(
    theirs.map(async (jobId) => {
      const job = await withdraw(redis, queue, jobId);
      if (job.was === 'running') return endsSoon(new JobState(redis, jobId));
      if (job.was === 'waiting' && job.data?.address) await showStopped(context, job.data.address, '').catch(() => {});
      return true;
    }),
  );
}

async function endsSoon(state: JobState): Promise<boolean> {
  for (const deadline = Date.now() + STOPPING_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    if (await state.hasEnded()) return true;
  }
  return false;
}
