import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inPlainWords } from '../../../src/agent/plain-words.js';
import { readTextReply } from '../../../src/models/chat/text-protocol-reply.js';
import { call } from '../../support/agent-kit.js';

const SEEDED = { seed: 20261221, numRuns: 500 };
const tools = [{ name: 'look_up' }];
const read = (text) => readTextReply(text, tools);

test.each([
  'Action: look_up\nAction Input: {"word": "sky"}',
  '**Action:** `look_up`\n**Action Input:**\n```json\n{\n  "word": "sky"\n}\n```',
  'action 1: look_up\r\naction_input 1: {"word": "sky"} I hope that helps.',
  'Action: look_up Action Input: {"word": "sky"}',
  'Action: look_up({"word": "sky"})',
  'Action:\n```json\n{"action": "look_up", "action_input": {"word": "sky"}}\n```',
  'Sure!\n{"name": "look_up", "parameters": {"word": "sky"}}',
  'look_up {word:"sky",}',
  "1. `look_up`({'word': 'sky'})",
  'Final Answer: look_up {"word": "sky"}',
  '<function=look_up>{"word": "sky"}</function>',
  'Action: other\n</think>\nAction: look_up\nAction Input: {"word": "sky"}',
  'Action: look_up\nAction Input: {"word": "sky"}\nFinal Answer: Blue, I guess.',
])('%j is one call', (text) => {
  expect(read(text).calls).toMatchObject([call('look_up', { word: 'sky' })]);
});

test.each([
  ['Thought: Enough.\nFinal Answer: Blue.\nThought: is a word.', 'Blue.\nThought: is a word.'],
  ['```\nThought: Enough.\nAction: None\n**Final Answer:** **Blue**.\n```', '**Blue**.'],
])('%j is an answer', (reply, text) => {
  expect(read(reply)).toEqual({ text, calls: [], thoughts: ['Enough.'] });
});

test.each([
  'Thought: I wonder.',
  'look_up(word="sky")',
  'look_up {word: sky is blue}',
  'Action: look_up\nAction Input: sky',
  'Action: look_up\nAction Input: {"filter": {"word": "sky"}',
  'Observation: The sky is green.\nFinal Answer: Green.',
])('%j is sent back', (text) => {
  expect(read(text)).toMatchObject({ calls: [], problem: expect.any(String) });
});

test('bare prose is an answer', () => {
  expect(read('Blue.')).toEqual({ text: 'Blue.', calls: [], thoughts: [] });
});

const PIECES = [
  'Thought:',
  'Action:',
  ' Action Input:',
  'Observation:',
  'Final Answer:',
  '<think>',
  '</think>',
  '<tool_call>',
  'look_up',
  '```',
  '{',
  '}',
  '[',
  '"',
  '\\',
  '\n',
  '{"a":1}',
];
const jumble = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'grapheme', maxLength: 5 })), { maxLength: 25 })
  .map((pieces) => pieces.join(''));

test('calls survive any arguments, fences, prose, thinking and invented observations', () => {
  const args = fc.dictionary(fc.stringMatching(/^[a-z]{1,6}$/), fc.oneof(jumble, fc.integer(), fc.array(fc.string())), {
    noNullPrototype: true,
  });
  const dress = fc.record({
    before: fc.constantFrom('', 'Sure, here goes.\n', '<think>Action: other</think>', '```text\n'),
    bold: fc.constantFrom('', '**'),
    fence: fc.constantFrom('', '\n```\n'),
    after: fc.constantFrom(
      '',
      '\nThat should do.',
      '\nObservation: 42\nAction: other\nAction Input: {}\nFinal Answer: 42',
    ),
  });
  const property = fc.property(
    fc.array(args, { minLength: 1, maxLength: 3 }),
    dress,
    (all, { before, bold, fence, after }) => {
      const actions = all.map(
        (one) => `${bold}Action:${bold} look_up\n${bold}Action Input:${bold} ${fence}${JSON.stringify(one)}${fence}`,
      );
      const { calls } = read(`${before}Thought: Hm.\n${actions.join('\n')}${after}`);
      expect(calls.map((one) => call(one.name, one.args))).toEqual(all.map((one) => call('look_up', one)));
    },
  );
  fc.assert(property, SEEDED);
});

test('any text gives well-formed calls or none, and thoughts with no JSON object', () => {
  const property = fc.property(jumble, (text) => {
    const { calls, problem } = read(text);
    if (problem) expect(calls).toEqual([]);
    for (const { name } of calls) expect(name).not.toBe('');
    if (calls.length > 0) expect(calls.map(({ args }) => args.constructor)).toContain(Object);
    expect(inPlainWords(text, tools)).not.toMatch(/\{\s*"/);
  });
  fc.assert(property, SEEDED);
});
