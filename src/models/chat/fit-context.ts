import type { Message, ModelRequest } from '../../agent/model.js';
import { splitSentences } from '../../text/sentences.js';
import { MAX_TOKENS } from './openai-client.js';
import { OLLAMA_CONTEXT } from './server-limits.js';

/** Errs high: prose comes to four bytes a token, but names and ids to fewer. */
const BYTES_PER_TOKEN = 3.6;
const REPLY_SHARE = 0.2;
/** An older result keeps this much of what a result of the latest turn keeps. */
const OLDER_SHARE = 0.25;
const SHRINK_STEP = 0.85;
/** Enough for a line of feedback. */
const SHORTEST_RESULT = 120;
const CUT = '\n[The rest does not fit.]';

/**
 * Makes the body of a request fit the model's context, giving up the least needed first: earlier exchanges, all but
 * the first sentence on each tool, then the ends of results. Where the context is unknown and may be too small, the
 * question is repeated at the end, which a server that drops old messages keeps.
 */
export function fitContext<Body extends object>(
  request: ModelRequest,
  contextTokens: number | undefined,
  write: (request: ModelRequest) => Body,
): Body {
  const context = contextTokens ?? OLLAMA_CONTEXT;
  const fits = (body: Body): boolean => tokensOf(body) <= context - Math.min(MAX_TOKENS, context * REPLY_SHARE);
  const whole = write(request);
  if (fits(whole)) return whole;
  if (!contextTokens) return write(withQuestionLast(request));

  const messages = withoutEarlierExchanges(request);
  const tools = request.tools.map((tool) => ({ ...tool, description: splitSentences(tool.description)[0] ?? '' }));
  const lengths = messages
    .flatMap((message) => (message.role === 'tool' ? message.results : []))
    .map(({ text }) => text.length);
  let body = write({ ...request, messages });
  for (let most = Math.max(0, ...lengths) / OLDER_SHARE; !fits(body) && most > SHORTEST_RESULT; most *= SHRINK_STEP) {
    body = write({ ...request, tools, messages: withResultsCut(messages, most) });
  }
  if (fits(body)) return { ...body, max_tokens: Math.min(MAX_TOKENS, Math.floor(context - tokensOf(body))) };
  return write(withQuestionLast({ ...request, tools, messages: withResultsCut(messages, SHORTEST_RESULT) }));
}

function tokensOf(body: object): number {
  return Buffer.byteLength(JSON.stringify(body)) / BYTES_PER_TOKEN;
}

/** The last one stays, as a follow-up means nothing without it. */
function withoutEarlierExchanges({ messages, question }: ModelRequest): Message[] {
  const asked = messages.findLastIndex((message) => message.role === 'user' && message.text === question);
  const before = messages.slice(0, Math.max(0, asked)).findLastIndex(({ role }) => role === 'user');
  return messages.slice(Math.max(0, before));
}

function withResultsCut(messages: Message[], most: number): Message[] {
  const latest = messages.findLast(({ role }) => role === 'tool');
  return messages.map((message) => {
    if (message.role !== 'tool') return message;
    const length = Math.max(SHORTEST_RESULT, message === latest ? most : most * OLDER_SHARE);
    return { ...message, results: message.results.map((result) => ({ ...result, text: cut(result.text, length) })) };
  });
}

/** Between lines where it can, so that no quote is left open. */
function cut(text: string, length: number): string {
  if (text.length <= length + CUT.length) return text;
  const start = text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
  return (start.includes('\n') ? start.slice(0, start.lastIndexOf('\n')) : start) + CUT;
}

function withQuestionLast(request: ModelRequest): ModelRequest {
  const { messages, question } = request;
  const last = messages.at(-1);
  if (!question || !last || (last.role === 'user' && last.text === question)) return request;
  const reminder = `\n\n(The question to answer is still: ${question})`;
  if (last.role === 'model') return request;
  const ending: Message =
    last.role === 'user'
      ? { ...last, text: last.text + reminder }
      : {
          ...last,
          results: last.results.map((result) =>
            result === last.results.at(-1) ? { ...result, text: result.text + reminder } : result,
          ),
        };
  return { ...request, messages: [...messages.slice(0, -1), ending] };
}
