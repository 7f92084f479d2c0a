import { isAnswer, isEnding } from '../support/traffic.js';

/** A job that loses its worker six times ends in a clear failure, which is right, but must stay the exception. */
export const LEAST_SHARE_ANSWERED = 0.9;

const ACKNOWLEDGE_MS = 3000;
const THREAD_ENDING = /^✅ /gm;

/** Judges one question by what its member saw. `run` is missing where the bot never acknowledged it. */
export function judge({ question, channel, run }, threadOf, wasLimited = (_place) => false) {
  if (!run || run.ackMs > ACKNOWLEDGE_MS) return { ending: 'unacknowledged', why: 'no acknowledgement within 3 s' };
  const messages = channel.messages.filter(({ author }) => !author);
  const replies = messages.filter(({ text }) => text.includes(question));
  const endings = messages.filter(isEnding);
  const threads = messages.flatMap((message) => threadOf(message) ?? []);
  const steps = threads.flatMap((thread) => thread.messages.map(({ text }) => text));
  // A failure notice may give way to the answer, but an answer must stand.
  const answers = new Set(messages.flatMap(({ versions }) => versions.filter(isAnswer).map(({ text }) => text)));

  const doublings = {
    replies: replies.length > 1,
    endings: endings.length > 1,
    'different answers': answers.size > 1,
    threads: threads.length > 1,
    'copies of a message': hasCopies(messages.map(({ text }) => text)) || hasCopies(steps),
    'endings in the thread': steps.join('\n').match(THREAD_ENDING)?.length > 1,
  };
  const doubled = Object.keys(doublings).find((what) => doublings[what]);
  if (doubled) return { ending: 'doubled', why: [`several ${doubled}`, ...answers].join('\n\n') };
  if (endings.length === 0) return { ending: 'lost', why: `the reply says: ${messages[0]?.text.split('\n').at(-1)}` };
  if (!isAnswer(endings[0])) return { ending: 'failed', why: endings[0].text.split('\n').at(-1) };
  const mayLackSteps = [channel, ...threads].some(wasLimited);
  if (steps.length === 0 && !mayLackSteps) return { ending: 'lost', why: 'the answer has no thread, or an empty one' };
  return { ending: 'answered' };
}

const hasCopies = (texts) => new Set(texts).size < texts.length;
