import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ModelError } from '../../../src/models/chat/errors.js';
import { toGeminiTurn } from '../../../src/models/chat/gemini-turn.js';
import { readNativeReply } from '../../../src/models/chat/openai-native.js';
import { findJson, isRecord } from '../../../src/text/find-json.js';

const SEEDED = { seed: 20261221, numRuns: 300 };
const asSent = (value) => JSON.parse(JSON.stringify(value));
const object = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 })).map(asSent);
const prose = fc.oneof(fc.stringMatching(/^[^{[]*$/), fc.constantFrom('\n```json\n', 'a "quote', '{not json}', '] }'));

test('every JSON object is found, in order and in place, whatever prose lies between', () => {
  const property = fc.property(fc.array(fc.tuple(prose, object), { maxLength: 5 }), prose, (pairs, after) => {
    const text = pairs.map(([before, value]) => before + JSON.stringify(value)).join('') + after;
    const found = findJson(text);
    expect(found.map(({ value }) => value)).toEqual(pairs.map(([, value]) => value));
    for (const { value, start, end } of found) expect(text.slice(start, end)).toBe(JSON.stringify(value));
  });
  fc.assert(property, SEEDED);
});

test('sound native calls are read, though the arguments of others are cut short or no object', () => {
  const sound = object.chain((args) => fc.constantFrom({ args, given: args }, { args, given: JSON.stringify(args) }));
  const spoilt = fc
    .oneof(
      object.map((args) => JSON.stringify(args).slice(0, -1)),
      fc.array(fc.integer()),
      fc.integer(),
      fc.constant('null'),
    )
    .map((given) => ({ given }));
  const property = fc.property(
    fc.array(fc.oneof(sound, spoilt), { minLength: 1, maxLength: 3 }),
    fc.string(),
    (all, content) => {
      const sent = all.map(({ given }) => ({ name: 'look_up', arguments: given }));
      const { calls, problem } = readNativeReply({ content, calls: sent }, [{ name: 'look_up' }]);
      const expected = all.flatMap(({ args }) => args ?? []);
      expect(calls.map(({ args }) => args).filter(isRecord)).toEqual(expected);
      expect(problem === undefined).toBe(expected.length > 0);
    },
  );
  fc.assert(property, SEEDED);
});

const part = fc.oneof(
  fc.record({ text: fc.string({ minLength: 1 }), thought: fc.boolean() }),
  fc.record({
    functionCall: fc.record({ name: fc.constant('look_up'), args: object }),
    thoughtSignature: fc.base64String(),
  }),
);
const stream = fc.array(fc.array(part, { maxLength: 3 }), { maxLength: 5 });
const chunksOf = (groups, finishReason) => [
  ...groups.map((parts) => ({ candidates: [{ content: { parts } }] })),
  { candidates: [{ content: { parts: [{ text: '' }] }, finishReason }] },
];

test('a Gemini stream gives all its text and calls and no thought, and goes back as it came, however it is chunked', () => {
  const property = fc.property(stream, (groups) => {
    const parts = groups.flat();
    const turn = toGeminiTurn('gemini:flash', chunksOf(groups, 'STOP'), []);
    expect(turn.text).toBe(parts.flatMap(({ text = '', thought }) => (thought ? [] : text)).join(''));
    expect(turn.calls.map(({ args }) => args)).toEqual(parts.flatMap(({ functionCall }) => functionCall?.args ?? []));
    expect(turn.native).toEqual(parts);
  });
  fc.assert(property, SEEDED);
});

test('nothing is used of a Gemini stream that does not end in STOP', () => {
  const reason = fc.oneof(
    fc.constantFrom(undefined, 'MAX_TOKENS', 'SAFETY', 'CONTINUATION'),
    fc.stringMatching(/^[A-Z_]{5,20}$/),
  );
  const property = fc.property(stream, reason, (groups, finishReason) => {
    let turn;
    try {
      turn = toGeminiTurn('gemini:flash', chunksOf(groups, finishReason));
    } catch (error) {
      return void expect(error).toBeInstanceOf(ModelError);
    }
    expect(turn).toMatchObject({ text: '', calls: [], problem: expect.any(String) });
  });
  fc.assert(property, SEEDED);
});
