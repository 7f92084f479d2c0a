import { ApplicationCommandOptionType } from 'discord.js';
import { declared } from '../src/discord/locale/catalogue.js';
import { oneLine } from '../src/discord/text/clip.js';
import { relativeTime } from '../src/discord/text/safe-text.js';
import { cancelControls, crawlHeading, progressLine } from '../src/discord/views/crawl.js';
import { notice } from '../src/discord/views/progress.js';
import { jobIdOf } from '../src/queue/job-data.js';
import { foldName } from '../src/text/names.js';
import type { Choice, Subcommand } from './command.js';
import { requireCrawlRights } from './moderators.js';
import { completedOption, completeName, LONGEST_CHOICE, MOST_CHOICES } from './options.js';

export const recrawl: Subcommand = {
  term: 'recrawl',
  options: [
    completedOption('portal', false),
    completedOption('page', false),
    { ...declared('full'), type: ApplicationCommandOptionType.Boolean },
  ],

  async complete(interaction, context): Promise<Choice[]> {
    if (interaction.focused === 'deity') return completeName(interaction, context);
    const words = foldName(interaction.text('portal')).split(' ');
    return (await context.portals())
      .filter((title) => title.length <= LONGEST_CHOICE && words.every((word) => foldName(title).includes(word)))
      .slice(0, MOST_CHOICES)
      .map((title) => ({ name: title, value: title }));
  },

  async run(interaction, context): Promise<void> {
    const { say } = interaction;
    requireCrawlRights(interaction, context);
    const given = (name: string): string | undefined => oneLine(interaction.text(name)) || undefined;
    const request = { portal: given('portal'), deity: given('deity'), full: interaction.flag('full') };
    const heading = crawlHeading(request, say);
    const controls = cancelControls(jobIdOf(interaction.address), say('cancel'));
    const address = await interaction.reply(notice(heading, progressLine(undefined, say), controls), false);
    const verdict = await context.crawls.request(address, request);
    if (verdict === 'queued') return;
    if (verdict === 'busy') return interaction.edit(notice(heading, `⚠️ ${say('crawlBusy')}`));
    const when = relativeTime(verdict.coolsDownAt);
    await interaction.edit(notice(heading, `⚠️ ${say('crawlCoolingDown', { when })}`));
  },
};
