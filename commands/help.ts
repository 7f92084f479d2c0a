import { userMention } from 'discord.js';
import type { Say } from '../src/discord/locale/catalogue.js';
import { isWebAddress, linkTo, plain } from '../src/discord/text/safe-text.js';
import type { CommandContext, Subcommand } from './command.js';

/** In English for every locale: the sources are, and without a model no other language is read. */
const EXAMPLES = `- Who are the parents of Apollo?
- Five Egyptian gods, but no sun gods
- What is the Roman equivalent of Hermes?
- Who killed Medusa?
- Tell me the story of Persephone`;

const LONGEST_CONTACT = 100;

export const help: Subcommand = {
  term: 'help',
  run(interaction, { moderation, host, application }): Promise<void> {
    const { say } = interaction;
    const talking = host.hearsMessages ? `\n${say('helpOnTalking', { bot: userMention(application.botId) })}` : '';
    const parts = [
      '## Promptheon',
      say('help', { examples: EXAMPLES + talking }),
      interaction.isModerator(moderation.moderatorRoleIds) ? say('helpForModerators') : '',
      say('helpOnPrivacy'),
      ...hostLines(host, say),
    ];
    // An embed holds twice what a message's text does, which a translation with two long links needs.
    return interaction.tell({ content: '', embeds: [{ description: parts.filter(Boolean).join('\n') }] });
  },
};

function hostLines({ policyUrl, contact }: CommandContext['host'], say: Say): string[] {
  const reach = (address: string): string =>
    isWebAddress(address) ? linkTo(say('contact'), address) : `${say('contact')}: ${plain(address, LONGEST_CONTACT)}`;
  const lines = [policyUrl && linkTo(say('privacyPolicy'), policyUrl), contact && reach(contact)];
  return lines.flatMap((line) => (line ? `- ${line}` : []));
}
