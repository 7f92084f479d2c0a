import { type Access, askOllama } from './openai-client.js';

/** What a model server can take. Either is undefined where there is no known limit. */
export interface ServerLimits {
  contextTokens?: number;
  concurrency?: number;
  isOllama: boolean;
  /** True while the context is only Ollama's default, as its model is not loaded yet. */
  isAssumed: boolean;
}

/** Ollama's context on a machine with less than 23 GiB of video memory. */
export const OLLAMA_CONTEXT = 4096;
/** Room for the prompt, the tools, one full set of results and the reply. */
const AMPLE_CONTEXT = 8192;
/** The host may restart the server with another context. */
const ASK_AGAIN_MS = 5 * 60_000;

/** Gives the limits that the host set, and for Ollama, which silently drops what does not fit, finds out the others. */
export function watchLimits(
  server: Access,
  set: Pick<ServerLimits, 'contextTokens' | 'concurrency'>,
): () => Promise<ServerLimits> {
  let known: Promise<ServerLimits> | undefined;
  let freshUntil = 0;

  async function find(): Promise<ServerLimits> {
    const ollama = await askOllama(server).catch(() => {
      freshUntil = 0;
      return undefined;
    });
    if (!ollama) return { ...set, isOllama: false, isAssumed: false };
    const sizes = [set.contextTokens, ollama.contextTokens].filter((size) => size !== undefined);
    const isAssumed = sizes.length === 0;
    if (isAssumed) freshUntil = 0;
    const contextTokens = isAssumed ? OLLAMA_CONTEXT : Math.min(...sizes);
    return { contextTokens, concurrency: set.concurrency ?? 1, isOllama: true, isAssumed };
  }

  let isAsking = false;
  return () => {
    if (!known || (!isAsking && Date.now() >= freshUntil)) {
      isAsking = true;
      freshUntil = Date.now() + ASK_AGAIN_MS;
      known = find().finally(() => {
        isAsking = false;
      });
    }
    return known;
  };
}

/** What to tell the host, if the context is too small for whole results. */
export function smallContextAdvice(
  model: string,
  { contextTokens, isOllama, isAssumed }: ServerLimits,
): string | undefined {
  if (!contextTokens || contextTokens >= AMPLE_CONTEXT || isAssumed) return undefined;
  const mend = isOllama ? 'start Ollama with OLLAMA_CONTEXT_LENGTH=16384' : 'give it 16,384 on its server';
  const size = contextTokens.toLocaleString('en');
  return `${model} has a context of only ${size} tokens, so it sees less of the sources: ${mend}, and raise LLM_CONTEXT_TOKENS if it is set.`;
}
