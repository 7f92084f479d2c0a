import { describe, expect, it } from 'vitest';
import { answerMessages } from '../../src/discord/views/answer.js';
import { reportMessages } from '../../src/discord/views/crawl.js';
import { sourcesPage } from '../../src/discord/views/sources.js';
import { checkMessage } from '../support/discord/limits.js';

const page = (name) => `https://example.org/wiki/${name}`;
const range = (length, make) => Array.from({ length }, (_, at) => make(at));

function answerOf({ size, name = (at) => `Name${at}`, text = 'Text [1].', sources = undefined }) {
  const evidence = (at) => range(5, () => ({ quote: `Quote ${at} ${'*'.repeat(900)}`, page: name(at), url: page(at) }));
  const nodes = range(size, (at) => ({ id: `n${at}`, name: name(at), cultures: ['greek'], roles: [], hasPage: true }));
  const edge = (at) => ({
    source: 'n0',
    target: `n${at + 1}`,
    type: 'parent',
    label: 'mother of',
    evidence: evidence(at),
  });
  return {
    text,
    notes: [],
    sources: sources ?? range(size, (at) => ({ number: at + 1, title: name(at), url: page(at), quote: 'Words.' })),
    figure: { graph: { nodes, edges: range(size - 1, edge) } },
  };
}

const show = (answer, more = {}) =>
  answerMessages({ key: 'k', heading: '> **Q**', answer, notes: [], attribution: 'By rule', mayEmbed: true, ...more });

function expectToFit({ content, embeds = [], controls = [] }) {
  expect(() => checkMessage({ content, embeds, components: controls, files: [], flags: 0 }, 0)).not.toThrow();
}

describe('an answer', () => {
  const sources = [page('A#One'), page('A#Two'), page('B#Three')].map((url, at) => ({
    number: at + 1,
    title: url.match(/wiki\/(\w)/)[1],
    url,
  }));

  it('links its citations, and lists each page once', () => {
    const [{ content, embeds }] = show(answerOf({ size: 1, text: 'One [1], two [2][3].', sources }));
    expect(content).toContain(`two [[2]](<${page('A#Two')}>)[[3]](<${page('B#Three')}>).`);
    expect(embeds[0].description).toBe(`[A](<${page('A')}>) · [B](<${page('B#Three')}>)`);
  });

  it('numbers the pages instead, where links in the text would cost a second message', () => {
    const [{ embeds }, ...more] = show(answerOf({ size: 1, text: 'So [1][2][3]. '.repeat(100), sources }));
    expect(embeds[0].description).toMatch(/^\[1, 2\]\s\[A\].* · \[3\]\s\[B\]/);
    expect(more).toEqual([]);
  });

  it.for([true, false])('with 150 long names keeps to Discord’s limits (embeds: %s)', (mayEmbed) => {
    const answer = answerOf({ size: 150, name: (at) => `${at}${'_'.repeat(200)}`, text: 'So [1]. '.repeat(900) });
    show(answer, { mayEmbed }).forEach(expectToFit);
    for (const at of [0, 1, 50, 9999]) expectToFit(sourcesPage('k', answer, at));
  });

  it('offers every deity of a picture that needs two menus', () => {
    const [, ...menus] = show(answerOf({ size: 40 }))[0].controls;
    expect(new Set(menus.flatMap(({ components }) => components[0].options.map(({ value }) => value))).size).toBe(40);
  });
});

describe('a crawl’s report', () => {
  it('of thousands of pages is one message, which counts what it leaves out', () => {
    const titles = range(3000, (at) => `Page ${at}`);
    const failed = titles.map((title) => ({ title, reason: 'no reply' }));
    const counts = { deities: 1, relations: 1, pagesRead: 1, requests: 1 };
    const report = {
      outcome: 'published',
      added: titles,
      changed: titles,
      removed: titles,
      failed,
      notes: [],
      ...counts,
    };
    const [message, ...more] = reportMessages('> **Re-crawl**', report);
    expect(message.content).toContain('Page 9 and 2,990 more');
    expect(more).toEqual([]);
  });
});
