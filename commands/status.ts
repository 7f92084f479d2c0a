import { withDeadline } from '../src/base/with-deadline.js';
import { roomForFile } from '../src/discord/permissions.js';
import { changesFile } from '../src/discord/views/crawl-changes.js';
import { statusMessage } from '../src/discord/views/status.js';
import { countJobs } from '../src/queue/queues.js';
import type { Subcommand } from './command.js';
import { requireModerator } from './moderators.js';

const STORE_WAIT_MS = 20_000;

export const status: Subcommand = {
  term: 'status',
  async run(interaction, context): Promise<void> {
    requireModerator(interaction, context);
    await interaction.deferPrivately();
    const [index, queue, models, calls, crawl] = await Promise.all([
      withDeadline(context.researcher.status(), STORE_WAIT_MS).catch((err) => {
        context.log.warn({ err }, 'The index could not be read.');
        return undefined;
      }),
      countJobs(context.queues.questions),
      context.modelStatus(),
      context.budget.usage(),
      context.crawls.status(),
    ]);
    const message = statusMessage({ index, queue, models, calls, crawl }, interaction.say);
    await interaction.tell({ ...message, file: changesFile(crawl.changes ?? '', roomForFile(interaction.address)) });
  },
};
