import { UsageError } from '../../src/base/errors.js';
import type { Interaction } from '../../src/discord/interaction.js';
import type { Answer } from '../../src/research/answer.js';
import type { CommandContext } from '../command.js';

export async function requireAnswer({ say }: Interaction, { answers }: CommandContext, key = ''): Promise<Answer> {
  const saved = await answers.find(key);
  if (saved) return saved.answer;
  throw new UsageError(say('expired'));
}
