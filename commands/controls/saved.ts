import { UsageError } from '../../src/base/errors.js';
import type { Answer } from '../../src/research/answer.js';
import type { CommandContext } from '../command.js';

export async function requireAnswer({ answers }: CommandContext, key = ''): Promise<Answer> {
  const saved = await answers.find(key);
  if (saved) return saved.answer;
  throw new UsageError(
    'Sorry, this answer has expired: I keep the details only for a while. Ask again for a fresh one!',
  );
}
