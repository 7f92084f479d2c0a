import type { Subcommand } from './command.js';

const FOR_EVERYONE = `## Promptheon
Ask about the deities of any culture. I show my reasoning in a thread, then answer with sources and a picture of how they are related.
### Try \`/promptheon ask\` with
- Who are the parents of Apollo?
- Five Egyptian gods, but no sun gods
- Which goddesses of love are there in different cultures?
- What is the Roman equivalent of Hermes?
- Compare Odin and Jupiter
### Look something up
- \`/promptheon deity\` shows one deity's card
- \`/promptheon family\` draws a family tree
- \`/promptheon connect\` finds the shortest chain between two deities
### Under an answer
- **Follow up** goes on from it, as does asking again in its thread
- **Sources** gives the quote behind every line in the picture
- **Explore** opens the graph to zoom, search and filter
-# Set \`private\` on any of these commands, and only you see the answer.`;

const FOR_MODERATORS = `### For moderators
- \`/promptheon status\` shows the index, the queue and the models
- \`/promptheon recrawl\` refreshes the index from Wikipedia`;

export const help: Subcommand = {
  name: 'help',
  description: 'What I can do, with example questions',
  run: (interaction, { moderation }) =>
    interaction.tell(
      interaction.isModerator(moderation.moderatorRoleIds) ? `${FOR_EVERYONE}\n${FOR_MODERATORS}` : FOR_EVERYONE,
    ),
};
