import Ajv from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { answerJson } from '../../src/research/answer-json.js';
import { eventsIn, STREAMED } from './client.js';
import { useSite } from './site.js';

const serve = useSite();
const namesIn = ({ nodes }) => nodes.map(({ name }) => name);
const QUESTION = 'Who are the children of Odin?';

describe('POST /api/ask', () => {
  it('gives what --json prints, with an address under which it can be read again', async () => {
    const { ask, json, researcher } = await serve();
    const { id, url, question, ...answer } = await ask(QUESTION);
    const { steps: _steps, cached: _cached, ...expected } = answerJson(await researcher.answerQuestion(QUESTION));
    expect(answer).toMatchObject(JSON.parse(JSON.stringify(expected)));
    expect([question, answer.answer]).toEqual([QUESTION, expect.stringContaining('Thor')]);
    expect(await json(`/api/answers/${id}`)).toEqual({ id, url, question, ...answer });
  });

  it('streams the steps and then the answer', async () => {
    const response = await (await serve()).post({ question: QUESTION }, STREAMED);
    expect(response.headers.get('content-type')).toBe('text/event-stream');
    const events = eventsIn(await response.text());
    const [name, answer] = events.pop();
    expect([name, answer.steps.length > 1]).toEqual(['answer', true]);
    expect(events).toEqual(answer.steps.map((step) => ['step', step]));
  });

  it('takes a follow-up to an answer, or a question about an entry', async () => {
    const { ask } = await serve();
    const first = await ask('Who is Thor?');
    expect((await ask('Who is his father?', { follows: first.id })).answer).toContain('Odin');
    expect((await ask('Who is his father?', { about: 'ares' })).answer).toContain('Zeus');
  });

  it('reads a body of unknown length, up to the limit', async () => {
    const { post } = await serve();
    const chunked = (question) =>
      post('', {}, { body: new Blob([JSON.stringify({ question })]).stream(), duplex: 'half' });
    expect([(await chunked(QUESTION)).status, (await chunked('x'.repeat(20_000))).status]).toEqual([200, 413]);
  });

  it.each([
    ['broken JSON', '{"question', {}, 400, /JSON/],
    ['no body', '', {}, 400, /JSON/],
    ['a list', '[]', {}, 400, /body: .*object/],
    ['no question', {}, {}, 400, /question: .*string/],
    ['a number', { question: 7 }, {}, 400, /question: .*string/],
    ['a blank question', { question: ' \u200b ' }, STREAMED, 400, /blank/],
    ['a long question', { question: 'x'.repeat(1001) }, {}, 400, /1,001 characters/],
    ['a huge body', { question: 'x'.repeat(20_000) }, {}, 413, /too large/],
    ['a form', 'question=x', { 'content-type': 'application/x-www-form-urlencoded' }, 415, /application\/json/],
    ['a malformed id', { question: QUESTION, follows: '../x' }, {}, 400, /follows/],
    ['an expired answer', { question: QUESTION, follows: 'a'.repeat(22) }, {}, 404, /expired/],
    ['an unknown entry', { question: QUESTION, about: 'qqq' }, {}, 404, /qqq/],
  ])('refuses %s, and names the cause', async (_, body, headers, status, cause) => {
    const response = await (await serve()).post(body, headers);
    expect([response.status, await response.json()]).toEqual([status, { error: expect.stringMatching(cause) }]);
  });
});

describe('the index', () => {
  it('suggests, reads, and walks', async () => {
    const { json } = await serve();
    expect(await json('/api/suggestions?q=hod&limit=1')).toMatchObject([{ name: 'Höðr', description: /Norse/ }]);
    expect((await json('/api/entries/loki')).ties).toMatchObject([
      { group: 'parents', name: 'Laufey', hasPage: false },
    ]);
    expect(namesIn(await json('/api/entries/odin/neighbours')).sort()).toEqual(['Baldr', 'Frigg', 'Odin', 'Thor']);
    expect(namesIn((await json('/api/entries/zeus/family?depth=2')).graph)).toContain('Uranus');
    expect(namesIn((await json('/api/chain?from=Kronos&to=athena')).graph)).toEqual(['Cronus', 'Zeus', 'Athena']);
    expect((await json('/api/pantheons'))[0]).toEqual({ culture: 'greek', name: 'Greek', deities: 10 });
    expect(namesIn(await json('/api/pantheons/egyptian'))).toEqual(['Ra', 'Isis', 'Anubis']);
  });

  it.each([
    ['/api/ask', 405, /POST/],
    ['/api/entries/zeuss', 404, /Did you mean Zeus/],
    ['/api/entries/%E0%A4', 404, /./],
    ['/api/entries/zeus/family?depth=9', 400, /depth/],
    ['/api/suggestions?limit=many', 400, /limit/],
    ['/api/chain?from=Zeus', 400, /to: /],
    ['/api/chain?from=Zeus&to=qqq', 404, /qqq/],
    ['/api/pantheons/__proto__', 404, /no such pantheon/],
    ['/entries/zeus/graph.json?theme=pink', 400, /theme/],
  ])('refuses %s', async (path, status, cause) => {
    const response = await (await serve()).get(path);
    expect([response.status, await response.json()]).toEqual([status, { error: expect.stringMatching(cause) }]);
  });
});

it('sends on every route what its OpenAPI file promises', async () => {
  const { json, ask } = await serve();
  const spec = await json('/api/openapi.json');
  const answer = await ask(QUESTION);
  const bodies = {
    '/api/ask': answer,
    '/api/answers/{id}': await json(`/api/answers/${answer.id}`),
    '/api/suggestions': await json('/api/suggestions'),
    '/api/entries/{id}': await json('/api/entries/zeus'),
    '/api/entries/{id}/neighbours': await json('/api/entries/loki/neighbours'),
    '/api/entries/{id}/family': await json('/api/entries/zeus/family'),
    '/api/entries/{id}/read': await json('/api/entries/zeus/read'),
    '/api/compare/{first}/{second}': await json('/api/compare/ares/athena'),
    '/api/chain': await json('/api/chain?from=Ares&to=Cronus'),
    '/api/pantheons': await json('/api/pantheons'),
    '/api/pantheons/{culture}': await json('/api/pantheons/greek'),
  };
  expect(Object.keys(spec.paths).sort()).toEqual(Object.keys(bodies).sort());
  for (const [path, body] of Object.entries(bodies)) {
    const { schema } = Object.values(spec.paths[path])[0].responses[200].content['application/json'];
    const isValid = new Ajv({ strict: false }).compile({ ...schema, components: spec.components });
    expect([path, isValid(body), isValid.errors]).toEqual([path, true, null]);
    expect([path, isValid({ error: 'No.' })]).toEqual([path, false]);
  }
});
