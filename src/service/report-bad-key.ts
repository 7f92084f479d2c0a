import { connectToGemini } from '../models/chat/gemini-client.js';
import { geminiFailure } from '../models/chat/gemini-failure.js';
import { troubleOf } from '../models/chat/trouble.js';
import type { Logger } from '../operations/logger.js';
import { troubleText } from '../setup/chat-models.js';
import type { Settings } from '../setup/settings.js';

const PATIENCE_MS = 15_000;

/** Tells the operator before a member finds out. It costs no quota, and stops nothing, since the rules can answer. */
export async function reportBadKey({ gemini }: Settings, log: Logger): Promise<void> {
  const model = gemini?.models[0];
  if (!gemini || !model) return;
  try {
    const client = await connectToGemini(gemini.apiKey, gemini.baseUrl);
    await client.models.get({ model, config: { abortSignal: AbortSignal.timeout(PATIENCE_MS) } });
  } catch (error) {
    const trouble = troubleOf(model, geminiFailure(model, error), gemini.apiKey);
    if (['bad-key', 'forbidden', 'no-credit'].includes(trouble.fault)) log.error(troubleText(trouble));
  }
}
