import { type APIApplicationCommandBasicOption, ApplicationCommandOptionType } from 'discord.js';
import type { Interaction } from '../src/discord/interaction.js';
import { declared, type Term } from '../src/discord/locale/catalogue.js';
import { clip, oneLine } from '../src/discord/text/clip.js';
import { tagline } from '../src/discord/views/controls.js';
import { cultureLabel, cultureTag } from '../src/lore/vocabulary.js';
import { culturesHeld } from '../src/search/library/culture-named.js';
import { foldName } from '../src/text/names.js';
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
  const suggestions = await researcher.suggest(interaction.text(interaction.focused), MOST_CHOICES);
  // A card is of anyone, but a crawl is of a page.
  const offered = suggestions.filter(({ namedOn }) => !namedOn || interaction.name !== 'recrawl');
  return offered.map((one) => {
    const name = one.matchedAlias ? `${one.name} (${one.matchedAlias})` : one.name;
    const about = one.namedOn ? interaction.say('namedOn', { pages: one.namedOn.join(', ') }) : tagline(one);
    // A bare name could be taken for an entry that has it as another name.
    const value = one.title.length <= LONGEST_CHOICE && !one.namedOn ? one.title : one.id.slice(0, LONGEST_CHOICE);
    return { name: clip(oneLine([name, about].filter(Boolean).join(' — ')), LONGEST_CHOICE), value };
  });
}

/** The cultures that the index holds, the largest first. */
export async function completeCulture(interaction: Interaction, { researcher }: CommandContext): Promise<Choice[]> {
  const typed = interaction.text(interaction.focused);
  const [folded, meant] = [foldName(typed), cultureTag(typed)];
  return culturesHeld(await researcher.openLibrary())
    .filter((tag) => tag === meant || foldName(cultureLabel(tag)).includes(folded))
    .slice(0, MOST_CHOICES)
    .map((tag) => clip(cultureLabel(tag), LONGEST_CHOICE))
    .map((label) => ({ name: label, value: label }));
}
