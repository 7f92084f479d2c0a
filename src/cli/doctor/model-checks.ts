import { messageOf } from '../../base/errors.js';
import { connectToGemini } from '../../models/chat/gemini-client.js';
import { geminiFailure } from '../../models/chat/gemini-failure.js';
import { createOpenAiModel } from '../../models/chat/openai-model.js';
import type { Check, Finding } from './finding.js';

const GEMINI_PATIENCE_MS = 15_000;

export const checkGemini: Check = async ({ gemini }) => {
  if (!gemini) return [['off', 'GEMINI_API_KEY is not set. A free key is at https://aistudio.google.com/apikey']];
  const client = await connectToGemini(gemini.apiKey, gemini.baseUrl);
  const config = { abortSignal: AbortSignal.timeout(GEMINI_PATIENCE_MS) };
  const faults = await Promise.all(
    gemini.models.map((model) =>
      client.models.get({ model, config }).then(
        () => undefined,
        (error) => geminiFailure(model, error),
      ),
    ),
  );
  const known = gemini.models.filter((_, index) => !faults[index]);
  const problems = faults.flatMap((error) => {
    if (error?.fault !== 'outage') return error?.message ?? [];
    return 'Gemini cannot be reached or is down: check the network, and GOOGLE_GEMINI_BASE_URL if it is set.';
  });
  const findings = [...new Set(problems)].map((text): Finding => [known.length > 0 ? 'warn' : 'FAIL', text]);
  return known.length > 0 ? [['ok', `The key is accepted for ${known.join(', ')}.`], ...findings] : findings;
};

/** Servers list their models in too many ways, so this asks for one word. */
export const checkModelServer: Check = async ({ llm }) => {
  if (!llm) return [['off', 'LLM_BASE_URL is not set.']];
  const turn = createOpenAiModel(llm).respond({
    system: 'Reply with one word.',
    messages: [{ role: 'user', text: 'Say OK.' }],
    tools: [],
    signal: new AbortController().signal,
  });
  while (!(await turn.next()).done);
  return [['ok', `${llm.model} replies.`]];
};

export const checkEmbeddings: Check = async ({ embeddings }, { embedder }) => {
  try {
    await embedder.embedQuery('a trial');
    return [['ok', `${embedder.model} works.`]];
  } catch (error) {
    return [[embeddings === 'local' ? 'warn' : 'FAIL', `${messageOf(error)} Until then, search uses keywords.`]];
  }
};
