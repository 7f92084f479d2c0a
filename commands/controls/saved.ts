import { corrected, inServer } from '../../jobs/in-server.js';
import { UsageError } from '../../src/base/errors.js';
import type { Interaction } from '../../src/discord/interaction.js';
import type { Answer } from '../../src/research/answer.js';
import type { CommandContext } from '../command.js';

export async function requireAnswer({ address, say }: Interaction, context: CommandContext, key = ''): Promise<Answer> {
  const saved = await context.answers.find(key);
  if (saved) return corrected(saved.answer, await inServer(context, address.serverId));
  throw new UsageError(say('expired'));
}
