import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createModelHealth } from '../../src/models/chat/model-health.js';
import { correctFigure } from '../../src/search/graph/correct-figure.js';
import { findRelatives } from '../../src/search/graph/relatives.js';
import { correctionsJson, followCorrections, readCorrections } from '../../src/setup/corrections-file.js';
import { createResearcher } from '../../src/setup/create-researcher.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { attribute, birth, entry, tie } from '../planner/cards-lore.js';
import { edgesIn, firstLine } from '../research/researching.js';
import { mapCache } from '../support/agent-kit.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { scratchFolder } from '../support/scratch.js';

const entries = [
  ...['Arvos', 'Brennos', 'Dorimon', 'Skarn'].map((name) => entry(name, { gender: 'male' })),
  ...['Melia', 'Nerissa', 'Oriel', 'Pavona'].map((name) => entry(name, { gender: 'female' })),
  entry('Korvos (god)', { aliases: ['Tonitor', 'Skarn'], attributes: [attribute('weapon', 'Biter', 'biter')] }),
  entry('Biter', { type: 'object' }),
];
const relations = [
  birth('brennos', 'arvos', [0]),
  birth('melia', 'arvos', [0]),
  birth('dorimon', 'arvos', [1]),
  birth('nerissa', 'arvos', [2]),
  tie('brennos', 'married', 'nerissa'),
  birth('brennos', 'skarn', [0]),
  { ...birth('pavona', 'skarn', [0]), support: 9 },
  birth('dorimon', 'skarn', [1]),
  birth('brennos', 'oriel', [0]),
  birth('melia', 'oriel', [0]),
  birth('~Ulmo (king)', 'korvos-god', [0]),
  tie('korvos-god', 'married', 'pavona'),
  tie('korvos-god', 'wields', 'biter'),
];

const folder = scratchFolder();
const store = openEmbeddedStore(folder.path);
const embedder = hashEmbedder();
const researcherWith = (parts = {}, cache = mapCache()) =>
  createResearcher({ store, embedder, cache, models: [], health: createModelHealth(cache), ...parts });
const researcher = researcherWith();
const row = (source, kind, target) => ({ source, kind, target });
const hiding = (...ends) => researcher.within([row(...ends)]);
beforeAll(() => publishKnowledge(store, { entries, relations, passages: [] }, { source: 'wikipedia', embedder }));
afterAll(() => store.close().then(folder.remove));

async function usual(server, id, link) {
  const relatives = await findRelatives(await server.openLibrary(), id, [{ link }]);
  return relatives.flatMap(({ name, isRival }) => (isRival ? [] : name)).sort();
}

describe('a hidden tie', () => {
  it('is gone from cards, trees and chains, for that server alone', async () => {
    const server = hiding('korvos-god', 'consort', 'pavona');
    for (const request of [
      { kind: 'deity', name: 'Korvos' },
      { kind: 'family', name: 'Pavona' },
      { kind: 'connect', from: 'Korvos', to: 'Pavona' },
    ]) {
      expect(edgesIn(await researcher.card(request))).toContain('korvos-god spouse of pavona');
      expect(edgesIn(await server.card(request))).not.toContain('korvos-god spouse of pavona');
    }
  });

  it.each([
    ['a name', 'korvos', 'Pavona'],
    ['a title', 'Korvos (god)', 'pavona'],
    ['an alias', 'Tonitor', 'Pavona'],
    ['its ends the other way round', 'Pavona', 'Korvos'],
  ])('may be given by %s', async (_, source, target) => {
    expect(await usual(hiding(source, 'consort', target), 'pavona', 'consort')).toEqual([]);
  });

  it('may have an end with no page', async () => {
    expect(await usual(researcher, 'korvos-god', 'parent')).toEqual(['Ulmo']);
    expect(await usual(hiding('Ulmo', 'parent', 'Korvos'), 'korvos-god', 'parent')).toEqual([]);
  });

  it('is never guessed from a typo, a turned parent, or an alias that is another’s own name', async () => {
    const rows = [
      row('Korvus', 'consort', 'Pavona'),
      row('Arvos', 'parent', 'Melia'),
      row('Skarn', 'consort', 'Pavona'),
    ];
    expect((await researcher.within(rows).openLibrary()).unmatchedCorrections).toEqual(rows);
  });

  it('gives its place to the next account, which keeps the other parent if the two were a couple', async () => {
    expect(await usual(hiding('Melia', 'parent', 'Arvos'), 'arvos', 'parent')).toEqual(['Brennos', 'Nerissa']);
    expect(await usual(hiding('Brennos', 'parent', 'Arvos'), 'arvos', 'parent')).toEqual(['Dorimon']);
    expect(await usual(hiding('Brennos', 'parent', 'Arvos'), 'dorimon', 'child')).toEqual(['Arvos']);
    expect(await usual(hiding('Dorimon', 'parent', 'Arvos'), 'arvos', 'parent')).toEqual(['Brennos', 'Melia']);
    expect(await usual(hiding('Brennos', 'parent', 'Oriel'), 'oriel', 'parent')).toEqual(['Melia']);
  });

  it('never lets a weaker account oust the parent whom nobody hid', async () => {
    expect(await usual(hiding('Brennos', 'parent', 'skarn'), 'skarn', 'parent')).toEqual(['Dorimon', 'Pavona']);
  });

  it('is not inferred again from shared parents', async () => {
    expect(await usual(researcher, 'oriel', 'sibling')).toEqual(['Arvos']);
    expect(await usual(hiding('Arvos', 'sibling', 'Oriel'), 'oriel', 'sibling')).toEqual([]);
  });

  it('takes with it the attribute that states it', async () => {
    const request = { kind: 'deity', name: 'Tonitor' };
    expect((await hiding('Korvos', 'wields', 'Biter').card(request)).text).not.toContain('Biter');
    expect((await researcher.card(request)).text).toContain('Weapon: Biter');
  });

  it('is taken out of a figure that was saved before', async () => {
    const { figure } = await researcher.card({ kind: 'family', name: 'Korvos' });
    const { graph } = correctFigure(await hiding('Ulmo', 'parent', 'Korvos').openLibrary(), figure);
    expect(graph.nodes.map(({ name }) => name)).toEqual(['Korvos', 'Pavona']);
    expect(graph.edges).toHaveLength(1);
  });

  it('leaves behind the answers cached without it, and shares none of its own', async () => {
    const mother = async (server) => firstLine(await server.answerQuestion('Who is the mother of Arvos?'));
    expect(await mother(researcher)).toContain('Melia');
    expect(await mother(hiding('Melia', 'parent', 'Arvos'))).toContain('Nerissa');
    expect(await mother(researcher)).toContain('Melia');
  });
});

describe('the host’s file', () => {
  const path = join(folder.path, 'corrections.json');

  it('takes effect as it is edited, and a slip leaves the last good rows', async () => {
    const warnings = [];
    const host = researcherWith({ corrections: followCorrections(path, (warning) => warnings.push(warning)) });
    const consorts = () => usual(host.within([row('Nobody', 'slew', 'Arvos')]), 'pavona', 'consort');
    expect(await consorts()).toEqual(['Korvos']);
    writeFileSync(path, correctionsJson([row('Korvos', 'consort', 'Pavona'), row('Melia', 'slew', 'Oriel')]));
    expect([await consorts(), await consorts()]).toEqual([[], []]);
    expect(warnings).toEqual([`Row 2 of ${path} (Melia, slew, Oriel) matches no tie in the index.`]);
    writeFileSync(path, '{');
    expect([await consorts(), await consorts()]).toEqual([[], []]);
    expect(warnings.slice(1)).toEqual([expect.stringContaining('is not JSON')]);
    writeFileSync(path, correctionsJson([]));
    expect(await consorts()).toEqual(['Korvos']);
  });

  it.each([
    [{ version: 1, hidden: [row('A', 'parent', 'B'), row('A', 'father', 'B')] }, 'in row 2: "kind" must be one of'],
    [{ version: 1, hidden: [{ kind: 'parent', target: 'B' }] }, 'in row 1: "source" must be a name'],
    [{ version: 1, hidden: [null] }, 'in row 1: it must be an object'],
    [{ version: 2, hidden: [] }, '"version" must be 1'],
    [[], 'it must be an object'],
  ])('names itself and the place of a fault: %j', async (content, fault) => {
    writeFileSync(path, JSON.stringify(content));
    const { message } = await readCorrections(path).catch((error) => error);
    expect(message).toContain(path);
    expect(message).toContain(fault);
  });
});
