import { crc32, inflateSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { createRenderer } from '../../src/render/create-renderer.js';
import { THEMES } from '../../src/render/theme.js';
import { edge, figure, node } from './figures.js';
import { readXml } from './read-xml.js';

const FIGURE = figure(
  [node('Odin', 'norse'), node('Thor', 'norse'), node('Zeus'), node('Hera'), node('Ares')],
  [
    edge('Odin', 'parent', 'Thor', { disputed: true }),
    edge('Thor', 'thunder', 'Zeus'),
    edge('Zeus', 'consort', 'Hera', { distance: null }),
    edge('Zeus', 'parent', 'Ares'),
  ],
);
const renderer = createRenderer();
afterAll(() => renderer.close());

function readPng(bytes) {
  const png = Buffer.from(bytes);
  const chunks = {};
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    const body = png.subarray(at + 4, at + 8 + png.readUInt32BE(at));
    expect(png.readUInt32BE(at + 4 + body.length)).toBe(crc32(body));
    chunks[body.toString('latin1', 0, 4)] = body.subarray(4);
  }
  return { width: chunks.IHDR.readUInt32BE(0), height: chunks.IHDR.readUInt32BE(4), rows: inflateSync(chunks.IDAT) };
}

describe('the renderer', () => {
  it.each(['dark', 'light'])('draws a whole %s PNG, 1,400 px wide', async (theme) => {
    const { width, height, rows } = readPng((await renderer.picture(FIGURE, { theme })).png);
    expect([width, rows.length]).toEqual([1400, height * (4 * width + 1)]);
    expect(`#${rows.toString('hex', 1, 5)}`).toBe(`${THEMES[theme].background}ff`);
  });

  it('gives the same bytes for the same graph, in another thread and after other work', async () => {
    const all = (from) => Promise.all([from.picture(FIGURE), from.svg(FIGURE), from.explorer(FIGURE)]);
    const fresh = createRenderer();
    const [picture, ...pages] = await all(fresh).finally(() => fresh.close());
    await renderer.picture(figure([node('Other')]));
    const [again, ...pagesAgain] = await all(renderer);
    expect(Buffer.compare(picture.png, again.png)).toBe(0);
    expect(pages.map((page, index) => page === pagesAgain[index])).toEqual([true, true]);
  });

  it('tells the picture in its alt text', async () => {
    expect((await renderer.picture(FIGURE)).altText).toBe(
      'Graph: “A test”. Norse: Odin, Thor. Greek: Zeus, Hera, Ares. Odin, parent of Thor (in some accounts). ' +
        'Thor and Zeus share a role: thunder. Zeus, consort of Hera. Zeus, parent of Ares.',
    );
  });

  it.each(['network', 'family', 'chain'])('draws an empty %s without failing', async (shape) => {
    const empty = figure([], [], { shape, focus: ['Absent'] });
    expect(readPng((await renderer.picture(empty)).png).height).toBeGreaterThan(100);
    expect(await renderer.explorer(empty)).toContain('<title>A test</title>');
  });
});

describe('GraphML', () => {
  const fieldsOf = (elements, owner) =>
    Object.fromEntries(
      elements.filter(({ parent }) => parent === owner).map(({ attributes, text }) => [attributes.key, text]),
    );

  it('holds every node and edge with its evidence, under declared keys', () => {
    const elements = readXml(renderer.graphml(FIGURE));
    const named = (name) => elements.filter((element) => element.name === name);
    const [first, , marriage] = named('edge');
    expect([named('node').length, named('edge').length]).toEqual([5, 4]);
    expect({ ...first.attributes, ...fieldsOf(elements, first) }).toMatchObject({
      source: 'Odin',
      target: 'Thor',
      edge_type: 'parent',
      edge_kind: 'parent',
      edge_mutual: 'false',
      edge_disputed: 'true',
      edge_distance: '0.4',
      edge_quote: 'Odin is told of as parent of Thor.',
    });
    expect(fieldsOf(elements, marriage)).not.toHaveProperty('edge_distance');
    const declared = named('key').map(({ attributes }) => attributes.id);
    expect(named('data').filter(({ attributes }) => !declared.includes(attributes.key))).toEqual([]);
  });

  it('tells each node’s type, and which are the subject and the answer', () => {
    const nodes = [node('A'), node('B', 'greek', { type: 'creature' })];
    const elements = readXml(renderer.graphml(figure(nodes, [], { focus: ['A'], answerIds: ['B'] })));
    expect(elements.filter(({ name }) => name === 'node').map((each) => fieldsOf(elements, each))).toMatchObject([
      { node_type: 'deity', node_isSubject: 'true', node_isAnswer: 'false' },
      { node_type: 'creature', node_isSubject: 'false', node_isAnswer: 'true' },
    ]);
  });

  it('keeps hostile text as text', () => {
    const name = '"></data><node id="x"/>&]]>';
    const elements = readXml(renderer.graphml(figure([node(name, 'greek', { summary: 'a\u0001b' })])));
    const nodes = elements.filter((element) => element.name === 'node');
    expect(nodes.map(({ attributes }) => attributes.id)).toEqual([name]);
    expect(fieldsOf(elements, nodes[0])).toMatchObject({ node_label: name, node_summary: 'ab' });
  });
});
