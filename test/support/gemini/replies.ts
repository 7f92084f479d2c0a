import type { GeminiError } from './errors.js';

export interface GeminiReply {
  /** Sent only if the request asks for thought summaries. */
  thoughts?: string[];
  text?: string;
  json?: unknown;
  calls?: { name: string; args?: unknown; id?: string }[];
  /** STOP unless given: MAX_TOKENS, SAFETY and so on. */
  finishReason?: string;
  delayMs?: number;
  /** Streams the thoughts, and the rest only once this has settled. */
  holdUntil?: Promise<unknown>;
  /** Instead of the closing chunk: an error after HTTP 200, a clean end, a reset socket, or silence. */
  breakOff?: 'error' | 'end' | 'reset' | 'hang';
  /** Which error follows HTTP 200; an overload unless given. */
  breakOffError?: GeminiError;
  error?: GeminiError;
  /** The wait that a 429 advises. */
  retrySeconds?: number;
  /** Sent as it is, in the format of the recordings. */
  exchange?: { status: number; body?: unknown; chunks?: unknown[]; trailingRawJson?: unknown };
}

const tokensOf = (value) => Math.ceil(JSON.stringify(value).length / 4);

/** Streams as the recordings do: text in pieces, calls whole and only the first signed, then an empty closing part. */
export function toChunks(reply: GeminiReply, { model, body }, signer) {
  const thoughts = body.generationConfig?.thinkingConfig?.includeThoughts ? (reply.thoughts ?? []) : [];
  const text = reply.json === undefined ? (reply.text ?? '') : JSON.stringify(reply.json);
  const calls = (reply.calls ?? []).map(({ args = {}, ...call }, at) => ({
    functionCall: { ...call, args },
    ...(at === 0 && { thoughtSignature: signer.sign(model, { ...call, args }) }),
  }));
  const groups = [
    ...thoughts.map((thought) => [{ text: thought, thought: true }]),
    ...(text.match(/[\s\S]{1,200}/gu) ?? []).map((piece) => [{ text: piece }]),
    ...(calls.length > 0 ? [calls] : []),
  ];
  const usageMetadata = {
    promptTokenCount: tokensOf([body.systemInstruction, body.tools, body.contents]),
    candidatesTokenCount: tokensOf([text, reply.calls ?? []]),
    thoughtsTokenCount: Math.ceil(thoughts.join('').length / 4),
  };
  const chunk = (parts, finishReason?) => ({
    candidates: [{ content: { role: 'model', parts }, finishReason, index: 0 }],
    usageMetadata,
    modelVersion: model,
  });
  return [...groups.map((parts) => chunk(parts)), chunk([{ text: '' }], reply.finishReason ?? 'STOP')];
}

export function mergeChunks(chunks) {
  const last = chunks.at(-1);
  if (chunks.length === 1) return last;
  const parts = chunks.flatMap((chunk) => chunk.candidates[0].content.parts).filter((part) => part.text !== '');
  return { ...last, candidates: [{ ...last.candidates[0], content: { role: 'model', parts } }] };
}
