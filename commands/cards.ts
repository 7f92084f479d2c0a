import { type APIApplicationCommandBasicOption, ApplicationCommandOptionType } from 'discord.js';
import { declared } from '../src/discord/locale/catalogue.js';
import { CARD_KINDS, CARDS, type CardKind, cardRequest } from '../src/research/card-table.js';
import type { Subcommand } from './command.js';
import { completedOption, completeName, privateOption } from './options.js';
import { submitCard } from './submit.js';

type Option = (typeof CARDS)[CardKind]['options'][number];

export const CARD_SUBCOMMANDS: Subcommand[] = CARD_KINDS.map(subcommandOf);

function subcommandOf(kind: CardKind): Subcommand {
  const { names, options } = CARDS[kind];
  return {
    term: kind,
    options: [...names.map((name) => completedOption(name)), ...options.map(declareOption), privateOption],
    complete: completeName,
    run(interaction, context): Promise<void> {
      const request = cardRequest(kind, (field) => interaction.text(field) || undefined);
      return submitCard(interaction, context, request, interaction.flag('private'));
    },
  };
}

function declareOption({ name, range }: Option): APIApplicationCommandBasicOption {
  return { ...declared(name), type: ApplicationCommandOptionType.Integer, min_value: range.min, max_value: range.max };
}
