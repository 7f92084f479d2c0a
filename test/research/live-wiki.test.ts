import { expect, it } from 'vitest';
import { UserError } from '../../src/base/errors.js';
import { call, lastResults, scriptedModel } from '../support/agent-kit.js';
import { namesIn, useSmallLore } from './researching.js';

const { ask } = useSmallLore();
const url = 'https://wiki.example/Veles';
const sections = [
  { heading: '', url, text: 'Veles is a Slavic god of cattle.' },
  { heading: 'Enemy', url: `${url}#Enemy`, text: 'He hides from the thunderer.' },
];
const liveWiki = {
  search: async () => [{ title: 'Veles (god)', snippet: 'a Slavic god' }],
  read: async (title) => ({ title, sections }),
};

it('looks up a deity that the index lacks, and quotes the page', async () => {
  const answer = await ask('Who is Veles?', { liveWiki });
  expect(answer.text).toContain('> Veles is a Slavic god of cattle. [1]');
  expect([answer.sources[0].url, namesIn(answer)]).toEqual([url, []]);
});

it('still answers when Wikipedia cannot be reached', async () => {
  const search = () => Promise.reject(new UserError('Wikipedia cannot be reached.'));
  const answer = await ask('Who is Veles?', { liveWiki: { ...liveWiki, search } });
  expect(answer.text).toContain('no one called “Veles”');
});

it('lets a model read one section, and cites that section', async () => {
  const finish = (request) => ({
    calls: [call('finish', { answer: `He hides ${/\[s\w{5}\]/.exec(lastResults(request)[0].text)[0]}.` })],
  });
  const model = scriptedModel([
    { calls: [call('read_wikipedia', { title: 'Veles (god)', section: 'enemy' })] },
    finish,
  ]);
  const answer = await ask('Whom does Veles fear?', { liveWiki, models: [model] });
  expect(answer.sources).toMatchObject([{ url: `${url}#Enemy`, quote: 'He hides from the thunderer.' }]);
});

it.each([
  ['at once, as the index has been tried for it', liveWiki, [true, true]],
  ['never where live look-ups are off', undefined, [false, false]],
])('offers a model the live tools %s', async (_, wiki, offers) => {
  const model = scriptedModel([{ calls: [call('search_deities', { query: 'Veles' })] }, { text: 'I cannot say.' }]);
  await ask('Who is Veles?', { liveWiki: wiki, models: [model] });
  expect(model.requests.map(({ tools }) => tools.some(({ name }) => name.includes('wikipedia')))).toEqual(offers);
});
