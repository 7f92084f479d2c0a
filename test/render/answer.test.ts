import { describe, expect, it } from 'vitest';
import { ENTRY_TYPES } from '../../src/lore/entry.js';
import { attributeFact, pagelessType } from '../../src/lore/fact.js';
import { isWorthDrawing } from '../../src/lore/graph.js';
import { compose } from '../../src/render/svg/compose.js';
import { drawCard } from '../../src/render/svg/draw-cards.js';
import { toSvg } from '../../src/render/svg/to-svg.js';
import { THEMES } from '../../src/render/theme.js';
import { faultsOf } from './faults.js';
import { edge, figure, node } from './figures.js';
import { readXml } from './read-xml.js';

const cardOf = ({ diagram }, id) => diagram.cards.find((card) => card.node.id === id);
const nodesOf = (letters) => [...letters].map((name) => node(name));
const membersOf = (group, letters, more = {}) => [...letters].map((id) => edge(id, 'member', group, more));
const group = (name) => node(name, 'greek', { type: 'group' });
const framesOf = ({ diagram }) => diagram.panels.flatMap(({ heading }) => heading.groupId ?? []);

describe('the answer', () => {
  it('is drawn in gold to the right of the subject, with what was asked on the arrow', () => {
    const fact = attributeFact('A', { kind: 'mount', value: 'heron', evidence: edge('A', 'mount', 'B').evidence });
    const value = node('heron', '', { id: fact.target, type: pagelessType(fact), hasPage: false });
    const edges = [{ ...fact, distance: null, disputed: false }];
    const picture = compose(figure([value, node('A')], edges, { focus: ['A'], answerIds: [fact.target] }));
    expect(picture.diagram.lines.map(({ words }) => words.text)).toEqual(['rides']);
    expect(cardOf(picture, 'A').box.x).toBeLessThan(cardOf(picture, fact.target).box.x);
    const gold = readXml(toSvg(picture)).filter(({ attributes }) => attributes.fill === THEMES.dark.answer);
    expect(gold).toHaveLength(1);
    expect(cardOf(picture, fact.target).emphasis).toBe('answer');
    expect(picture.altText).toMatch(/^Graph: “A test”\. Answer: heron\..* A, rides: heron\.$/);
  });

  it('keeps the order of its text where it is a list', () => {
    const edges = [...'DBC'].map((id) => edge('A', 'parent', id));
    const picture = compose(figure(nodesOf('ADBC'), edges, { focus: ['A'], answerIds: [...'DBC'] }));
    expect([...'BCD'].sort((a, b) => cardOf(picture, a).box.x - cardOf(picture, b).box.x)).toEqual([...'DBC']);
  });

  it('is drawn however obscure, in a crowd and in a large family', () => {
    const crowd = Array.from({ length: 80 }, (_, at) => node(`N${at}`, 'greek', { prominence: 1 - at / 80 }));
    const edges = crowd.slice(1).map(({ id }) => edge('N0', 'parent', id));
    for (const shape of ['network', 'family']) {
      const picture = compose(figure(crowd, edges, { shape, focus: ['N0'], answerIds: ['N79'] }));
      expect(cardOf(picture, 'N79').emphasis).toBe('answer');
    }
  });

  const tie = [edge('A', 'slew', 'B')];
  it.each([
    ['only the subject', 'A', [], {}, false],
    ['an answer that is not in the graph', 'AB', tie, { answerIds: [] }, false],
    ['the answer alone', 'A', [], { answerIds: ['A'] }, false],
    ['an answer that no line touches', 'ABC', tie, { answerIds: ['C'] }, false],
    ['two subjects that nothing joins', 'AB', [], { focus: ['A', 'B'] }, false],
    ['the subject, the answer and their tie', 'AB', tie, { answerIds: ['B'] }, true],
    ['a list', 'AB', [], {}, true],
  ])('decides on a picture of %s', (_, letters, edges, more, isWorth) => {
    expect(isWorthDrawing(figure(nodesOf(letters), edges, more))).toBe(isWorth);
  });

  it('is drawn without bystanders, who are not counted as left out', () => {
    const picture = compose(figure(nodesOf('ABC'), tie, { focus: ['B', 'C'], answerIds: ['A'] }));
    expect([picture.diagram.cards.map(({ node: { id } }) => id), picture.leftOut]).toEqual([['A', 'B'], undefined]);
  });
});

describe('types of entry', () => {
  it('each have a look of their own, apart from any words', () => {
    const { cards } = compose(figure(ENTRY_TYPES.map((type) => node('A', 'greek', { id: type, type })))).diagram;
    const bare = { box: cards[0].box, name: [], details: [] };
    expect(new Set(cards.map((card) => drawCard({ ...card, ...bare }, '#808080', THEMES.dark))).size).toBe(7);
  });
});

describe('a group', () => {
  it('encloses its members under its name, with no line to any, and marks those of a rival list', () => {
    const edges = [...membersOf('G', 'ABCD'), ...membersOf('G', 'E', { disputed: true }), edge('A', 'sibling', 'B')];
    const picture = compose(figure([...nodesOf('ABCDEX'), group('G')], edges));
    expect([framesOf(picture), picture.diagram.lines, picture.leftOut, faultsOf(picture)]).toEqual([
      ['G'],
      [],
      'Not shown: 1 other connection.',
      [],
    ]);
    expect(picture.diagram.memberships).toHaveLength(5);
    for (const id of 'ABCDE') expect(cardOf(picture, 'G').box.y).toBeLessThan(cardOf(picture, id).box.y);
    expect(cardOf(picture, 'E').details.map(({ text }) => text)).toEqual(['in some lists']);
    expect(picture.altText).toContain('Members of G: A, B, C, D.');
  });

  it('keeps its frame when an outsider is the child of one member and the parent of another', () => {
    const edges = [...membersOf('G', 'ABC'), edge('A', 'parent', 'X'), edge('X', 'parent', 'B')];
    const picture = compose(figure([...nodesOf('ABCX'), group('G')], edges));
    const [first, second, third] = [...'AXB'].map((id) => cardOf(picture, id).box.y);
    expect([framesOf(picture), faultsOf(picture), first < second && second < third]).toEqual([['G'], [], true]);
  });

  it('has lines instead where it is a small part of a picture about someone else', () => {
    const picture = compose(figure([...nodesOf('ABCDE'), group('G')], membersOf('G', 'AB'), { focus: ['C'] }));
    expect([framesOf(picture), picture.diagram.lines.length]).toEqual([[], 2]);
  });

  it('has lines instead where it shares a member with the group that was asked about', () => {
    const edges = [...membersOf('G', 'ABC'), ...membersOf('H', 'CD')];
    const picture = compose(figure([...nodesOf('ABCD'), group('G'), group('H')], edges, { focus: ['H'] }));
    expect(framesOf(picture)).toEqual(['H']);
    expect(picture.diagram.lines.map(({ words }) => words.text)).toEqual(['member of', 'member of', 'member of']);
  });
});
