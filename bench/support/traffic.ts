import { searchThenFinish } from '../../test/support/scripts.js';

const CULTURES = ['Greek', 'Roman', 'Norse', 'Egyptian', 'Hindu', 'Celtic', 'Mesopotamian', 'Japanese'];
const COUNTS = [2, 3, 4, 5, 6];
const OPENINGS = ['Name', 'List', 'Show me', 'Give me', 'Tell me about'];
const KINDS = ['gods', 'deities'];
const GROUP = new RegExp(`(\\d) (${CULTURES.join('|')})`, 'g');

const GROUPS = CULTURES.flatMap((culture) => COUNTS.map((count) => ({ culture, words: `${count} ${culture}` })));
const PAIRS = GROUPS.flatMap((a) =>
  GROUPS.flatMap((b) => (a.culture === b.culture ? [] : `${a.words} and ${b.words}`)),
);
const QUESTIONS = OPENINGS.flatMap((opening) =>
  KINDS.flatMap((kind) => PAIRS.map((pair) => `${opening} ${pair} ${kind}.`)),
);
/** Shares no factor with the number of questions, so it visits each once, and neighbours differ. */
const STRIDE = 4001;

export const MOST_QUESTIONS = QUESTIONS.length;

/** No two are alike, so the answer cache serves none of them. */
export const nthQuestion = (n) => QUESTIONS[(n * STRIDE) % QUESTIONS.length];

/** A model for the Gemini stand-in that answers such a question in two calls: one search by filter, one by meaning. */
export function answerGroups(request, delayMs = 0) {
  const groups = [...request.said[0].matchAll(GROUP)];
  const searches = groups.map(([, count, culture], at) => ({
    cultures: [culture],
    limit: Number(count),
    ...(at > 0 && { query: `a ${culture} god or goddess` }),
  }));
  return searchThenFinish(searches, { delayMs })(request);
}

export const isAnswer = ({ text }) => /^(-# )?Answered (by|without) /m.test(text);
/** Not the mention that tells a member of it. */
export const isFailure = ({ text }) => /^❌ (?!<@)\S/m.test(text);
export const isEnding = (message) => isAnswer(message) || isFailure(message);

/** Gives each question a member and a channel of its own, in one of several servers. */
export function createCrowd(discord, servers = 10) {
  const guilds = Array.from({ length: servers }, () => discord.addGuild());
  return (n) => ({
    channel: discord.addChannel({ guild: guilds[n % servers] }),
    member: discord.addMember(),
  });
}
