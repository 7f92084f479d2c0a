import { type APIApplicationCommandBasicOption, ApplicationCommandOptionType } from 'discord.js';
import { declared, localizations, sayIn } from '../src/discord/locale/catalogue.js';
import { CARD_KINDS, CARDS, type CardKind, cardRequest } from '../src/research/card-table.js';
import type { Subcommand } from './command.js';
import { completeCulture, completedOption, completeName, privateOption } from './options.js';
import { submitCard } from './submit.js';

type Option = Exclude<(typeof CARDS)[CardKind]['options'][number], { isForTerminalOnly: true }>;

export const CARD_SUBCOMMANDS: Subcommand[] = CARD_KINDS.map(subcommandOf);

function subcommandOf(kind: CardKind): Subcommand {
  const { names } = CARDS[kind];
  const options = CARDS[kind].options.flatMap((option) => ('isForTerminalOnly' in option ? [] : [option]));
  return {
    term: kind,
    options: [...names.map((name) => completedOption(name)), ...options.map(declareOption), privateOption],
    complete: (interaction, context) =>
      (interaction.focused === 'culture' ? completeCulture : completeName)(interaction, context),
    run(interaction, context): Promise<void> {
      const request = cardRequest(kind, (field) => interaction.text(field) || undefined);
      return submitCard(interaction, context, request, interaction.flag('private'));
    },
  };
}

function declareOption(option: Option): APIApplicationCommandBasicOption {
  const { Integer, String: Text } = ApplicationCommandOptionType;
  switch (option.takes) {
    case 'number':
      return { ...declared(option.name), type: Integer, min_value: option.range.min, max_value: option.range.max };
    case 'culture':
      return completedOption(option.name, false);
    case 'choice': {
      const choices = option.choices.map((value) => {
        const phrase = `${option.name}:${value}` as const;
        return { name: sayIn()(phrase), name_localizations: localizations(phrase), value };
      });
      return { ...declared(option.name), type: Text, choices };
    }
  }
}
