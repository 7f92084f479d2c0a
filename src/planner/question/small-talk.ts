import { foldedWords } from '../../text/tokens.js';

export const EXAMPLES = 'Try “Who are the Norse goddesses?” or “How did Perseus kill Medusa?”';

const ABOUT_ME = `I answer questions about gods, heroes, monsters and their myths, and cite my sources. ${EXAMPLES}`;
/** Each pattern must match the whole message, less the words of `PADDING`. */
const REPLIES: [RegExp, string][] = [
  [
    /^(?:thanks?|thank you|thx|ty|cheers|(?:good|nice) (?:job|work|one)|cool|nice|great|awesome|perfect|got it)$/,
    'You’re welcome. Ask me another whenever you like.',
  ],
  [
    /^(?:hi|hello|hey|yo|howdy|greetings|sup|whats up|how are you|good (?:morning|afternoon|evening|day))$/,
    `Hello! ${ABOUT_ME}`,
  ],
  [
    /^(?:help|who are you|what are you|what (?:can|do) you do|how do(?:es this| you) work|what can i ask(?: you)?)$/,
    ABOUT_ME,
  ],
  [/^(?:bye|goodbye|good night|see you|see ya)$/, 'Goodbye!'],
];
const PADDING =
  /\b(?:ok|okay|oh|wow|so|very|much|a lot|there|bot|promptheon|all|everyone|please|again|for (?:that|the \w+))\b/g;

/** The reply to thanks, a greeting or a question about the bot itself; undefined for anything else. */
export function replyToSmallTalk(message: string): string | undefined {
  const clauses = message
    .split(/[,.!?]+/)
    .map((clause) =>
      foldedWords(clause.replaceAll(/['’]/g, '')).join(' ').replace(PADDING, '').replace(/\s+/g, ' ').trim(),
    );
  const replies = clauses.filter(Boolean).map((clause) => REPLIES.find(([pattern]) => pattern.test(clause))?.[1]);
  return replies.every(Boolean) ? replies.at(-1) : undefined;
}
