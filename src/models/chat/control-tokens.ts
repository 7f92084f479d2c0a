import { maskJson } from '../../text/find-json.js';

/** What a model wrote, parted as a server with the right parser would have parted it. */
export interface SortedOutput {
  content: string;
  reasoning: string;
  calls: { name: string; arguments: string }[];
}

const TOKEN = /<[|｜][\w▁]+[|｜]>/g;
const END_OF_TURN =
  /<\|(?:im_end|eot_id|eom_id|endoftext|end_of_text|end|return)\|>|<end_of_turn>|<\/s>|<｜end▁of▁sentence｜>/;
/** Harmony, the format of gpt-oss: a header names each message's channel and, for a call, its recipient. */
const HEADER = /(?:<\|start\|>[^<]*)?<\|channel\|>.{0,200}?<\|message\|>/gs;
const RECIPIENT = /\bto=(?:functions\.)?([\w-]+)/;
/** What is left of Harmony where a server drops its tokens and keeps the words between them. */
const BARE_CHANNELS = /^(?:analysis)?(.*?)assistantfinal(.*)$/s;

/** Reads the tokens of a chat template that a server passed on as text. */
export function sortOutput(output: string): SortedOutput {
  const headers = [...maskJson(output).matchAll(HEADER)];
  if (headers.length === 0) {
    const [, reasoning = '', content = output] = BARE_CHANNELS.exec(output) ?? [];
    return { content: untilEndOfTurn(content), reasoning, calls: [] };
  }
  const messages = headers.map(({ 0: header, index }, at) => ({
    isFinal: /<\|channel\|>\s*final/.test(header),
    recipient: RECIPIENT.exec(header)?.[1],
    body: untilEndOfTurn(output.slice(index + header.length, headers[at + 1]?.index)).trim(),
  }));
  // The template may have opened the first channel itself.
  const opening = untilEndOfTurn(output.slice(0, headers[0]?.index)).trim();
  const thoughts = messages.filter(({ isFinal, recipient }) => !isFinal && !recipient).map(({ body }) => body);
  return {
    content: messages.find(({ isFinal, recipient }) => isFinal && !recipient)?.body ?? '',
    reasoning: [opening, ...thoughts].filter(Boolean).join('\n'),
    calls: messages.flatMap(({ recipient, body }) => (recipient ? { name: recipient, arguments: body } : [])),
  };
}

/** A server's parser may take the rest of the header for part of a tool's name. */
export function bareToolName(name: string): string {
  return name
    .replace(/<\|.*/s, '')
    .replace(/^functions\./, '')
    .trim();
}

/** A model that is not stopped there goes on to invent the next turn. */
function untilEndOfTurn(text: string): string {
  const end = maskJson(text).search(END_OF_TURN);
  return (end < 0 ? text : text.slice(0, end)).replace(TOKEN, '');
}
