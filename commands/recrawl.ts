import { ApplicationCommandOptionType } from 'discord.js';
import { oneLine } from '../src/discord/text/clip.js';
import { relativeTime } from '../src/discord/text/safe-text.js';
import { cancelControls, crawlHeading, progressLine } from '../src/discord/views/crawl.js';
import { notice } from '../src/discord/views/progress.js';
import { jobIdOf } from '../src/queue/job-data.js';
import { foldName } from '../src/text/names.js';
import type { Choice, Subcommand } from './command.js';
import { requireCrawlRights } from './moderators.js';
import { completeDeity, completedOption, LONGEST_CHOICE, MOST_CHOICES } from './options.js';

const BUSY = '⚠️ Another crawl is already running. `/promptheon status` shows how far it has come.';

export const recrawl: Subcommand = {
  name: 'recrawl',
  description: 'Moderators: refresh the index from Wikipedia',
  options: [
    completedOption('portal', 'Only this list of deities', false),
    completedOption('deity', 'Only this deity', false),
    { type: ApplicationCommandOptionType.Boolean, name: 'full', description: 'Read every page again, changed or not' },
  ],

  async complete(interaction, context): Promise<Choice[]> {
    if (interaction.focused === 'deity') return completeDeity(interaction, context);
    const words = foldName(interaction.text('portal')).split(' ');
    return (await context.portals())
      .filter((title) => title.length <= LONGEST_CHOICE && words.every((word) => foldName(title).includes(word)))
      .slice(0, MOST_CHOICES)
      .map((title) => ({ name: title, value: title }));
  },

  async run(interaction, context): Promise<void> {
    requireCrawlRights(interaction, context);
    const given = (name: string): string | undefined => oneLine(interaction.text(name)) || undefined;
    const request = { portal: given('portal'), deity: given('deity'), full: interaction.flag('full') };
    const heading = crawlHeading(request);
    const controls = cancelControls(jobIdOf(interaction.address));
    const address = await interaction.reply(notice(heading, progressLine(), controls), false);
    const verdict = await context.crawls.request(address, request);
    if (verdict === 'queued') return;
    if (verdict === 'busy') return interaction.edit(notice(heading, BUSY));
    const when = relativeTime(verdict.coolsDownAt);
    await interaction.edit(notice(heading, `⚠️ The last crawl ended a short while ago. The next can start ${when}.`));
  },
};
