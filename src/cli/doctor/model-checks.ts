import { messageOf } from '../../base/errors.js';
import { ModelError } from '../../models/chat/errors.js';
import { connectToGemini } from '../../models/chat/gemini-client.js';
import { geminiFailure } from '../../models/chat/gemini-failure.js';
import { createOpenAiModel } from '../../models/chat/openai-model.js';
import { checkContext, tryModel } from '../../models/chat/trial.js';
import { troubleOf } from '../../models/chat/trouble.js';
import { createLocalReader } from '../../models/reader/local-reader.js';
import { chatModels, troubleText } from '../../setup/chat-models.js';
import { localModelOptions } from '../../setup/parts.js';
import type { Check, Finding } from './finding.js';

const GEMINI_PATIENCE_MS = 15_000;
const GEMINI_IS_AWAY =
  'Gemini cannot be reached or is down: check the network, and GOOGLE_GEMINI_BASE_URL if it is set.';

export const checkGemini: Check = async ({ gemini }) => {
  if (!gemini) return [['off', 'GEMINI_API_KEY is not set. A free key is at https://aistudio.google.com/apikey']];
  const client = await connectToGemini(gemini.apiKey, gemini.baseUrl);
  const config = { abortSignal: AbortSignal.timeout(GEMINI_PATIENCE_MS) };
  const faults = await Promise.all(
    gemini.models.map((model) =>
      client.models.get({ model, config }).then(
        () => undefined,
        (error) => troubleOf(model, geminiFailure(model, error), gemini.apiKey),
      ),
    ),
  );
  const known = gemini.models.filter((_, index) => !faults[index]);
  const problems = faults.flatMap((error) => {
    if (!error) return [];
    return troubleText(error.fault === 'outage' ? { ...error, message: GEMINI_IS_AWAY } : error);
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
  try {
    while (!(await turn.next()).done);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return [['FAIL', troubleText(troubleOf(llm.model, error, llm.apiKey))]];
  }
  // Only now, since Ollama tells its context once the model is loaded.
  const advice = await checkContext(llm);
  return [advice ? ['warn', advice] : ['ok', `${llm.model} replies.`]];
};

/** Listing a model says nothing of quota, billing or tool calls. This spends two calls on each to find out. */
export const checkModelsLive: Check = async (settings) => {
  const trials = await Promise.all(chatModels(settings).map((model) => tryModel(model)));
  if (trials.length === 0) return [['off', 'No model is set up.']];
  return trials.map(({ works, text }) => [works ? 'ok' : 'FAIL', text]);
};

/** Its first use downloads it, so only a live check tries it. */
export const checkReader: Check = async (settings) => {
  if (!settings.reader) return [['off', 'READER is off, so fewer questions get a direct answer.']];
  const reader = createLocalReader({ ...localModelOptions(settings), isPatient: true });
  try {
    await reader.rank('a trial', ['a text']);
    return [['ok', 'The reading model works.']];
  } catch (error) {
    return [['warn', `${messageOf(error)} Until then, fewer questions get a direct answer.`]];
  } finally {
    await reader.close();
  }
};

export const checkEmbeddings: Check = async ({ embeddings }, { embedder }) => {
  try {
    await embedder.embedQuery('a trial');
    return [['ok', `${embedder.model} works.`]];
  } catch (error) {
    return [[embeddings === 'local' ? 'warn' : 'FAIL', `${messageOf(error)} Until then, search uses keywords.`]];
  }
};
