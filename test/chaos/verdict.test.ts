import { expect, test } from 'vitest';
import { judge } from '../../bench/chaos/verdict.js';
import { MOST_QUESTIONS, nthQuestion } from '../../bench/support/traffic.js';

const question = 'Who?';
const WAITING = '> **Who?**\n⏳ Researching…';
const ANSWER = '> **Who?**\nNobody.\nAnswered by Gemini';
const FAILURE = '> **Who?**\n❌ Something went wrong.';
const STEPS = ['🔎 Looking', '✅ Done'];

/** A message as it was edited, with what its thread says. */
const message = (versions, steps?) => ({
  text: versions.at(-1),
  versions: versions.map((text) => ({ text })),
  thread: steps && { messages: steps.map((text) => ({ text })) },
});
const endingOf = (messages, ackMs = 10) =>
  judge({ question, channel: { messages }, run: { ackMs, reply: messages[0] } }, ({ thread }) => thread).ending;

test.each([
  ['an answer', 'answered', [message([WAITING, ANSWER], STEPS)]],
  ['an answer that replaces a failure, twice over', 'answered', [message([FAILURE, ANSWER, ANSWER], STEPS)]],
  ['a failure', 'failed', [message([WAITING, FAILURE])]],
  ['a reply that still waits', 'lost', [message([WAITING], STEPS)]],
  ['an answer that a late edit wiped out', 'lost', [message([ANSWER, WAITING], STEPS)]],
  ['an answer with no thread', 'lost', [message([ANSWER])]],
  ['an answer beside a waiting reply', 'doubled', [message([WAITING], STEPS), message([ANSWER])]],
  ['an answer that another replaced', 'doubled', [message([`${ANSWER} 2`, ANSWER], STEPS)]],
  ['a second thread', 'doubled', [message([ANSWER], STEPS), message(['More.'], ['Other'])]],
  ['a part sent twice', 'doubled', [message([ANSWER], STEPS), message(['More.']), message(['More.'])]],
  ['a step sent twice', 'doubled', [message([ANSWER], [STEPS[0], ...STEPS])]],
  ['a thread that ends twice', 'doubled', [message([ANSWER], [...STEPS, 'Again\n✅ Done'])]],
])('the chaos run judges %s as %s', (_, ending, messages) => {
  expect(endingOf(messages)).toBe(ending);
});

test('an answer does not make up for a late acknowledgement', () => {
  expect(endingOf([message([ANSWER], STEPS)], 3001)).toBe('unacknowledged');
});

test('only a long 429 in its own channel excuses a missing thread', () => {
  const reply = message([ANSWER]);
  const asked = { question, channel: { id: 'here', messages: [reply] }, run: { ackMs: 10, reply } };
  const endingWith = (limited) =>
    judge(
      asked,
      () => undefined,
      ({ id }) => id === limited,
    ).ending;
  expect([endingWith('here'), endingWith('elsewhere')]).toEqual(['answered', 'lost']);
});

test('no question of a run repeats another', () => {
  expect(new Set(Array.from({ length: MOST_QUESTIONS }, (_, n) => nthQuestion(n))).size).toBe(MOST_QUESTIONS);
});
