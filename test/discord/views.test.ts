import { describe, expect, it } from 'vitest';
import { sayIn } from '../../src/discord/locale/catalogue.js';
import { answerMessages, attributionLine, moreParagraphs } from '../../src/discord/views/answer.js';
import { lineMenus } from '../../src/discord/views/line-menus.js';
import { pageOf } from '../../src/discord/views/pages.js';
import { unpackBookmark } from '../../src/discord/views/reading.js';
import { sourceParagraphs } from '../../src/discord/views/sources.js';
import { sourcesMessage } from '../../src/discord/views/sources-message.js';
import { checkMessage } from '../support/discord/limits.js';

const say = sayIn();
const page = (name) => `https://example.org/wiki/${name}`;
const range = (length, make) => Array.from({ length }, (_, at) => make(at));

function answerOf({ size, name = (at) => `Name${at}`, text = 'Text [1].', sources = undefined }) {
  const evidence = (at) => range(5, () => ({ quote: `Quote ${at} ${'*'.repeat(900)}`, page: name(at), url: page(at) }));
  const nodes = range(size, (at) => ({
    id: `n${at}`,
    type: 'deity',
    name: name(at),
    cultures: ['greek'],
    roles: [],
    prominence: at,
    hasPage: true,
  }));
  const edge = (at) => ({
    source: 'n0',
    target: `n${at + 1}`,
    type: 'parent',
    label: 'mother of',
    evidence: evidence(at),
  });
  return {
    text,
    confidence: 'sure',
    notes: [],
    sources: sources ?? range(size, (at) => ({ number: at + 1, title: name(at), url: page(at), quote: 'Words.' })),
    figure: { graph: { nodes, edges: range(size - 1, edge) }, focus: [] },
  };
}

const show = (answer, more = {}) =>
  answerMessages({
    key: 'k',
    heading: '> **Q**',
    answer,
    notes: [],
    attribution: 'By rule',
    leftOut: new Map(),
    say,
    ...more,
  });

function expectToFit({ content, embeds = [], controls = [] }) {
  expect(() => checkMessage({ content, embeds, components: controls, files: [], flags: 0 }, 0)).not.toThrow();
}

describe('an answer', () => {
  const sources = [page('A#One'), page('A#Two'), page('B#Three')].map((url, at) => ({
    number: at + 1,
    title: url.match(/wiki\/(\w)/)[1],
    url,
    quote: `Words ${at}.`,
  }));

  const labelsOf = ({ controls }) =>
    controls.flatMap(({ components }) => components.flatMap(({ label }) => label ?? []));

  it('has one number and one link for each page, and the sections under Sources', () => {
    const answer = answerOf({ size: 1, text: 'One [1][2], two [2] [3].', sources });
    const [{ content, embeds }] = show(answer);
    expect(content).toBe('> **Q**\nOne [1], two [1][2].');
    expect(embeds[0].description).toBe(`[1]\u00a0[A](<${page('A')}>) · [2]\u00a0[B](<${page('B#Three')}>)`);
    expect(sourceParagraphs(answer, say)[1]).toBe(`**[1]** [A › Two](<${page('A#Two')}>)\n> Words 1.`);
  });

  it('keeps the rest of a long list, and the pages that only it cites, under a button', () => {
    const answer = { ...answerOf({ size: 2, text: 'Aa [1] and one more.', sources }), more: '- Bb [3]' };
    const [message] = show(answer);
    expect(JSON.stringify(message)).not.toMatch(/Bb|wiki\/B/);
    expect(labelsOf(message)).toEqual(['Follow up', 'Show all', 'Sources', 'Explore']);
    expect(moreParagraphs(answer, say)).toEqual(['- Bb [2]', `[2]\u00a0[B](<${page('B#Three')}>)`]);
  });

  it('shows a page’s image with a link to its credit, and none that is no web address', () => {
    const embedWith = (image) => show({ ...answerOf({ size: 1 }), image })[0].embeds[0];
    expect(embedWith({ url: page('a.jpg'), pageUrl: page('File:A.jpg') })).toMatchObject({
      thumbnail: { url: page('a.jpg') },
      description: expect.stringContaining(`[Image credit](<${page('File:A.jpg')}>)`),
    });
    expect(embedWith({ url: page('a.jpg'), pageUrl: 'javascript:1' }).thumbnail).toBeUndefined();
  });

  it('that is unsure changes colour, and adds no word to the text’s own hedge', () => {
    const [[sure], [unsure]] = ['sure', 'unsure'].map((confidence) => show({ ...answerOf({ size: 1 }), confidence }));
    expect(unsure.embeds[0].color).not.toBe(sure.embeds[0].color);
    expect({ ...unsure, embeds: [{ ...unsure.embeds[0], color: sure.embeds[0].color }] }).toEqual(sure);
  });

  it('to a question with a spoiler hides every line, and keeps lists and quotes', () => {
    const answer = answerOf({ size: 1, text: '**Aa** || Bb [1]\n\n- one\n> two' });
    expect(show(answer, { hasSpoiler: true })[0].content).toBe(
      '> **Q**\n||**Aa** |\u200b| Bb [1]||\n\n- ||one||\n> ||two||',
    );
  });

  it.for([true, false])('with 150 long names keeps to Discord’s limits (embeds: %s)', (mayEmbed) => {
    const answer = answerOf({
      size: 150,
      name: (at) => `${at}${'_'.repeat(200)}`,
      text: range(900, (at) => `So [${(at % 150) + 1}].`).join(' '),
    });
    show(answer, { leftOut: new Map(mayEmbed ? [] : [['embed']]) }).forEach(expectToFit);
    const paragraphs = sourceParagraphs(answer, say);
    for (const page of [0, 1, 50, 9999])
      expectToFit(pageOf(paragraphs, { action: 'sources-page', key: 'k', page, say }));
  });

  it.for([
    [40, 0],
    [150, 100],
  ])('with %i entries has two menus, which offer the best known', ([size, leastKnown]) => {
    const [, ...menus] = show(answerOf({ size }))[0].controls;
    const offered = menus.flatMap(({ components }) => components[0].options.map(({ value }) => value));
    expect(menus).toHaveLength(2);
    expect(offered.sort()).toEqual(range(size - leastKnown, (at) => `n${leastKnown + at}`).sort());
  });

  it('does not repeat what the picture says that it left out', () => {
    const picture = { png: new Uint8Array(), altText: 'Two', leftOut: 'Not shown: 3 more.' };
    expect(show(answerOf({ size: 2 }), { picture })[0].content).toBe('> **Q**\nText [1].');
  });

  it('offers no graph of one entry, and credits no source where it used none', () => {
    const alone = { ...answerOf({ size: 1 }), driver: 'rules' };
    alone.figure.credit = 'From a wiki';
    expect(labelsOf(show(alone)[0])).toEqual(['Follow up', 'Sources']);
    expect(attributionLine(alone, say)).toBe('Answered without a language model · From a wiki');
    expect(attributionLine({ ...alone, sources: [] }, say)).toBe('Answered without a language model');
  });
});

const componentsOf = ({ controls }) => controls.flatMap(({ components }) => components);
const menuOf = (message, action) => componentsOf(message).find(({ custom_id }) => custom_id.startsWith(`${action}:`));

describe('what stands under an answer', () => {
  const bookmark = (section, position = 3) => ({ entryId: 'n0', section, position, sentence: 2 });

  it('is at most two rows of three buttons and two menus, with all that there can be', () => {
    const sections = range(60, (at) => bookmark(`Part ${at}`, at));
    const answer = { ...answerOf({ size: 80 }), more: 'More.', readOn: sections[0], sections };
    const [message] = show(answer, { mayReport: true });
    expectToFit(message);
    expect(message.controls.map(({ components }) => components.map((each) => each.label ?? each.placeholder))).toEqual([
      ['Read on', 'Follow up', 'Show all'],
      ['Sources', 'Explore', 'Report'],
      ['Read a section…'],
      ['Read about…'],
    ]);
  });

  it.for([
    ['', ''],
    ['Birth: a | b', 'Birth: a | b'],
    ['😀'.repeat(90), expect.stringMatching(/^😀+…$/u)],
  ])('carries the bookmark of “%s” in its button and its menu', ([section, carried]) => {
    const place = bookmark(section);
    const [message] = show({ ...answerOf({ size: 1 }), readOn: place, sections: [place, place] });
    expectToFit(message);
    const packed = [
      menuOf(message, 'read').custom_id.slice('read:'.length),
      menuOf(message, 'section').options[0].value,
    ];
    expect(packed.map(unpackBookmark)).toEqual([bookmark(carried), bookmark(carried)]);
  });

  it('parts the paragraphs of a quotation, but not the lines of a quoted list', () => {
    const paragraph = `> ${'The god rowed on. '.repeat(20).trim()}`;
    const [{ content }] = show(answerOf({ size: 1, text: [paragraph, paragraph, '> One', '> Two [1]'].join('\n') }));
    expect(content.split('\n').slice(1)).toEqual([paragraph, '> ', paragraph, '> ', '> One', '> Two [1]']);
  });

  it('keeps a quotation a quotation where it runs into a second message', () => {
    const messages = show(answerOf({ size: 1, text: `**Page** › Part\n> ${'The **god** rowed on. '.repeat(120)}[1]` }));
    expect(messages.map(({ content }) => content.split('\n').at(-1).slice(0, 5))).toEqual(['> The', '> The']);
  });
});

describe('Sources', () => {
  const open = (answer, view = {}) => sourcesMessage({ answer, key: 'k', page: 0, say, ...view });
  const linesIn = ({ figure }, range) => lineMenus(figure.graph, 'k', say, { range })[1].components[0].options;

  it('reaches each of 300 lines in two picks, with all its quotes', () => {
    const answer = answerOf({ size: 301, sources: [] });
    const ranges = menuOf(open(answer, { style: 'MLA' }), 'source-range').options;
    const lines = ranges.flatMap(({ value }) => linesIn(answer, Number(value)));
    expect(new Set(lines.map(({ label }) => label))).toEqual(new Set(range(300, (at) => `Name${at + 1} — Name0`)));

    const { value: line } = lines.find(({ label }) => label.startsWith('Name77 '));
    const pages = range(5, (page) => open(answer, { line, page }));
    pages.forEach(expectToFit);
    expect(pages[0].content).toMatch(/^\*\*Name0\*\*, mother of \*\*Name77\*\*/);
    expect(
      pages
        .map(({ content }) => content)
        .join()
        .match(/Quote 76 /g),
    ).toHaveLength(5);
    expect(componentsOf(pages[0])[1]).toMatchObject({ label: 'Next', custom_id: `source-line:k:1:${line}` });
  });

  it('keeps the best known where there are too many lines, and none between the children of a drawn parent', () => {
    const answer = answerOf({ size: 700, sources: [] });
    answer.figure.graph.edges.push({
      source: 'n698',
      target: 'n699',
      type: 'sibling',
      label: 'sister of',
      evidence: [],
    });
    const labels = range(25, (at) => linesIn(answer, at))
      .flat()
      .map(({ label }) => label);
    expect(new Set(labels)).toEqual(new Set(range(625, (at) => `Name${699 - at} — Name0`)));
  });

  it('names the ancient texts under their own quote, as the page’s word', () => {
    const ancientSources = [
      { author: 'Poet', work: 'Song', place: '12' },
      { work: 'Hymn', isFootnote: true },
    ];
    const source = { number: 1, title: 'A', url: page('A'), quotes: ['One.', 'Two.'] };
    const answer = answerOf({ size: 2, sources: [{ ...source, attributions: [{ quote: 'One.', ancientSources }] }] });
    answer.figure.graph.edges[0].evidence = [
      { quote: 'Three.', page: 'B', url: page('B'), tradition: 'Poet', ancientSources },
    ];
    const { content } = open(answer);
    expect(content).toContain('> One.\n-# The page cites: Poet, Song 12; Hymn\n> Two.\n\n');
    expect(content).toMatch(/> Three\. — \[B\]\S+\n-# The page cites: Poet, Song 12; Hymn$/);
  });

  it('keeps a page’s title inside its reference', () => {
    const sources = [{ number: 1, title: 'A` [x](https://evil.example)\n# B', url: page('A'), quote: 'Words.' }];
    expect(open(answerOf({ size: 1, sources }), { style: 'APA' }).content).toMatch(/\n\*\*\[1\]\*\* `[^`\n]+`$/);
  });
});
