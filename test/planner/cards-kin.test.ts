import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { scoreAnswers } from '../../bench/eval/kin.js';
import { scoreGenealogy, scoreGold, scoreQuotes, scoreSample, scoreStatedKin } from '../../bench/eval/relations.js';
import { relationRows } from '../../bench/support/relation-rows.js';
import { createModelHealth } from '../../src/models/chat/model-health.js';
import { createResearcher } from '../../src/setup/create-researcher.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { DEITIES, entry, relationsOf } from '../extract/relations/pantheon.js';
import { edgesIn, firstLine, namesIn } from '../research/researching.js';
import { mapCache } from '../support/agent-kit.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { scratchFolder } from '../support/scratch.js';
import { withoutShared } from '../support/shared.js';

const BROOD = [...'BDGMN'].flatMap((first) => [...'lmnr'].map((inner) => `${first}a${inner}ovar`));
const entries = [
  ...DEITIES,
  entry('Warden', 'unknown', 'greek', ['Wardens'], 'group'),
  entry('Gatefall', 'unknown', 'greek', [], 'story'),
];
const PAGES = {
  Arvos:
    'Arvos was the son of Brennos and Melia. He was the half-brother of Korvos. His foster mother was Oriel. In some accounts Arvos was the son of Nerissa.',
  Korvos: 'Korvos was the son of Brennos. Korvos was the grandson of Dorimon. Korvos slew Arvos.',
  Melia: 'Melia was the daughter of Korvos.',
  Skarn: `His children were:\n${BROOD.map((name) => `* ${name}`).join('\n')}`,
  Warden: 'The Wardens were [[Arvos]], Ulmo, and either [[Melia]] or [[Oriel]].',
};
const relations = relationsOf(PAGES, entries);
const story = 'Korvos met Arvos at the gate. Korvos struck, and Arvos fell like Skarn.';
const passages = [
  {
    id: 'gatefall#0',
    entryId: 'gatefall',
    position: 0,
    section: '',
    text: story,
    url: 'https://wiki.example/Gatefall',
  },
];

const folder = scratchFolder();
const store = openEmbeddedStore(folder.path);
const [embedder, cache] = [hashEmbedder(), mapCache()];
const researcher = createResearcher({ store, embedder, cache, models: [], health: createModelHealth(cache) });
const ask = (question) => researcher.answerQuestion(question);
beforeAll(() => publishKnowledge(store, { entries, relations, passages }, { source: 'wikipedia', embedder }));
afterAll(() => store.close().then(folder.remove));

describe('answers on kin', () => {
  it('lead with the usual parents, and keep a rival apart', async () => {
    const answer = await ask('Who are the parents of Arvos?');
    expect(firstLine(answer)).toMatch(/^Arvos’s parents are \*\*(Brennos|Melia)\*\* and \*\*(Brennos|Melia)\*\*/);
    expect(answer.text).toContain('In other accounts: **Nerissa**');
  });

  it('tell a foster mother from the mother', async () => {
    expect(firstLine(await ask('Who is Arvos’s foster mother?'))).toContain('foster mother is **Oriel**');
    expect((await ask('Who is Arvos’s mother?')).text).not.toContain('Oriel');
    expect(firstLine(await ask('Who is Korvos’s foster father?'))).toContain('no foster father');
  });

  it('confirm a grandfather whom a page names without the generation between', async () => {
    expect(firstLine(await ask('Is Dorimon the grandfather of Korvos?'))).toMatch(/^Yes/);
  });

  it('count a long roll, and keep the rest for `more`', async () => {
    const { text, more } = await ask('Who are the children of Skarn?');
    expect(text).toContain('20 children');
    expect(text.match(/^- /gm)).toHaveLength(10);
    expect(BROOD.filter((name) => !`${text}${more}`.includes(name))).toEqual([]);
  });

  it('name and draw a doer', async () => {
    const answer = await ask('Who killed Arvos?');
    expect(firstLine(answer)).toContain('**Korvos**');
    expect(edgesIn(answer)).toEqual(['korvos slew arvos']);
  });
});

describe('cards', () => {
  it('list a group’s members, and say who are alternatives', async () => {
    const card = await researcher.card({ kind: 'deity', name: 'Wardens' });
    expect(card.text).toContain('The members of the Wardens');
    expect(card.text).toContain('either **Melia** or **Oriel**');
    expect(namesIn(card).sort()).toEqual(['Arvos', 'Melia', 'Oriel', 'Ulmo', 'Warden']);
  });

  it('draw a story as its people and their deeds', async () => {
    const card = await researcher.card({ kind: 'deity', name: 'Gatefall' });
    expect(namesIn(card)).toEqual(['Korvos', 'Arvos']);
    expect(edgesIn(card)).toContain('korvos slew arvos');
  });

  it('connect siblings through their parent, and add a line of descent', async () => {
    const card = await researcher.card({ kind: 'connect', from: 'Korvos', to: 'Arvos' });
    expect(card.text).toContain('Also, **Korvos** is a grandfather of **Arvos**');
    expect(edgesIn(card)).toEqual(expect.arrayContaining(['brennos father of arvos', 'brennos father of korvos']));
  });
});

describe('the evaluation', () => {
  const verdicts = (scores) => [scores].flat().map(({ met }) => met);
  const sample = relationRows(relations).map((row) => ({ ...row, right: true }));

  it('counts a verdict only while the index holds its relation and its quote', () => {
    const requoted = relations.map((one) => ({ ...one, evidence: [{ quote: 'Other words.' }] }));
    expect(verdicts(scoreSample(relations, sample))).toEqual([true, true]);
    expect(verdicts(scoreSample([], sample))).toEqual([false, false]);
    expect(verdicts(scoreSample(requoted, sample))).toEqual([false, false]);
    expect(
      verdicts(
        scoreSample(
          relations,
          sample.map((row, at) => ({ ...row, right: at > 2 })),
        ),
      ),
    ).toEqual([true, false]);
  });

  it('notices kin who are missed or invented, and a quote that is not on its page', async () => {
    const rows = (stated, mistaken) => [
      { page: 'Arvos', kin: 'parent', names: [stated] },
      { page: 'Arvos', kin: 'parent', names: [mistaken], holds: false },
    ];
    expect(verdicts(await scoreStatedKin(store, rows('Melia', 'Oriel')))).toEqual([true, true]);
    expect(verdicts(await scoreStatedKin(store, rows('Oriel', 'Melia')))).toEqual([false, false]);
    expect(verdicts(await scoreQuotes(store, relations))).toEqual([false]);
  });

  it('notices a member who is left out, and a rival who leads', async () => {
    const score = async (row) => (await scoreAnswers('', [row], researcher)).met;
    expect(await score({ question: 'Who are the Wardens?', names: ['Arvos', 'Ulmo'] })).toBe(true);
    expect(await score({ question: 'Who are the Wardens?', names: ['Arvos', 'Korvos'] })).toBe(false);
    expect(await score({ question: 'Who are the parents of Arvos?', lead: ['Melia'] })).toBe(false);
  });

  it.skipIf(withoutShared)('fails the gold rows on an index with no relations, or with every one', () => {
    expect(verdicts([...scoreGold([], () => false), scoreGenealogy([], () => false)])).toEqual([false, true, false]);
    expect(verdicts(scoreGold([], () => true))).toEqual([true, false]);
  });
});
