import { type APIApplicationCommandBasicOption, ApplicationCommandOptionType } from 'discord.js';
import type { Interaction } from '../src/discord/interaction.js';
import { declared, type Term } from '../src/discord/locale/catalogue.js';
import { clip, oneLine } from '../src/discord/text/clip.js';
import { tagline } from '../src/discord/views/controls.js';
import type { Choice, CommandContext } from './command.js';

export const MOST_CHOICES = 25;
export const LONGEST_CHOICE = 100;

export const privateOption: APIApplicationCommandBasicOption = {
  ...declared('private'),
  type: ApplicationCommandOptionType.Boolean,
};

export function completedOption(term: Term, required = true): APIApplicationCommandBasicOption {
  const type = ApplicationCommandOptionType.String;
  return { ...declared(term), type, required, autocomplete: true, max_length: LONGEST_CHOICE };
}

/** The value is the title, which tells namesakes apart and reads well wherever it is repeated. */
export async function completeName(interaction: Interaction, { researcher }: CommandContext): Promise<Choice[]> {
  const entries = await researcher.suggest(interaction.text(interaction.focused), MOST_CHOICES);
  return entries.map((entry) => ({
    name: clip([oneLine(entry.name), tagline(entry)].filter(Boolean).join(' — '), LONGEST_CHOICE),
    value: entry.title.length <= LONGEST_CHOICE ? entry.title : entry.id.slice(0, LONGEST_CHOICE),
  }));
}
