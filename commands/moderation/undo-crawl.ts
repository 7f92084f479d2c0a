import { troubleOf } from '../../jobs/run-once.js';
import { UserError } from '../../src/base/errors.js';
import { NothingToUndoError } from '../../src/crawl/undo-crawl.js';
import { undoneLines } from '../../src/discord/views/crawl.js';
import { failureNotice, notice } from '../../src/discord/views/progress.js';
import type { Subcommand } from '../command.js';
import { requireCrawlRights } from '../moderators.js';

/** In the open, as a re-crawl is. It only changes which index serves, so it needs no worker. */
export const undoCrawl: Subcommand = {
  term: 'undoCrawl',
  async run(interaction, context): Promise<void> {
    const { say } = interaction;
    const { crawls } = context;
    requireCrawlRights(interaction, context);
    const heading = `> **${say('undoHeading')}**`;
    await interaction.reply(notice(heading, `⏳ ${say('crawlStarting')}`), false);
    if ((await crawls.status()).running) return interaction.edit(notice(heading, `⚠️ ${say('crawlBusy')}`));
    const undone = await context.undoCrawl().catch(async (err) => {
      if (!(err instanceof UserError)) context.log.error({ err }, 'The last crawl could not be undone.');
      await interaction.edit(
        failureNotice(heading, err instanceof NothingToUndoError ? say('nothingToUndo') : troubleOf(err, say)),
      );
    });
    if (!undone) return;
    context.log.info({ publishedAt: undone.publishedAt }, 'A moderator undid the last crawl.');
    await interaction.edit(notice(heading, undoneLines(undone, await crawls.noteUndo(undone), say)));
  },
};
