import { cleanQuestion } from '../../src/text/clean-question.js';
import { searchThenFinish } from '../support/scripts.js';
import { gate } from './rig.js';

/** Not the search that the planner has already made, so that a step seen twice in a thread was posted twice. */
const usual = searchThenFinish([{ cultures: ['Greek'], query: 'Olympus', limit: 5 }]);

/** Different sentences that hold no name but Zeus and no number, so they pass the check of claims once cited. */
export function talesOfZeus(count) {
  const letters = (at) => [...`${at}`].map((digit) => 'abcdefghij'[digit]).join('');
  return Array.from({ length: count }, (_, at) => `Zeus is the god of **the bold tale ${letters(at)}** of long ago`);
}

/** One script for the Gemini stand-in that many tests share: each has questions of its own, and says how they go. */
export function createModel() {
  const twists = new Map();
  const calls = [];
  let count = 0;

  /** A question that no cache holds. `twist` gets the usual reply and the request, and gives the reply to send. */
  function question(
    twist = (reply, _request) => reply,
    text = `Which Greek gods are there, take ${(++count).toString(36).padStart(3, 'x')}?`,
  ) {
    twists.set(cleanQuestion(text).text, twist);
    return text;
  }

  return {
    script(request) {
      const text = request.said.findLast((said) => twists.has(said));
      calls.push({ text, ...request });
      return text && !request.wantsJson ? twists.get(text)(usual(request), request) : usual(request);
    },
    question,
    /** Its model searches, and then keeps the worker waiting for the answer until it is let go. */
    heldQuestion() {
      const { opened, open } = gate();
      const held = { letGo: open, timesHeld: 0 };
      held.question = question((reply, { step }) => {
        if (step === 0) return reply;
        held.timesHeld++;
        return { ...reply, holdUntil: opened };
      });
      return held;
    },
    /** Its model searches, and then answers with `write(the usual answer, the citation of a name in it)`. */
    answeredWith: (write, text = undefined) =>
      question((reply, { step }) => {
        if (step === 0) return reply;
        const [{ args }] = reply.calls;
        args.answer = write(args.answer, (name) => args.answer.match(`${name}.*(\\[\\w+\\])`)[1]);
        return reply;
      }, text),
    callsFor: (text) => calls.filter((call) => call.text === text),
  };
}
