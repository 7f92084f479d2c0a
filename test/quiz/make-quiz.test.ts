import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { starterSet } from '../../src/crawl/starter/starter-set.js';
import { dailyCard } from '../../src/planner/daily-card.js';
import { makeQuiz } from '../../src/planner/quiz/make-quiz.js';
import { triviaQuestion } from '../../src/planner/quiz/trivia.js';
import { givesAway } from '../../src/planner/quiz/word-question.js';
import { Workspace } from '../../src/research/workspace.js';
import { libraryOpener } from '../../src/search/library/open-library.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { scratchFolder } from '../support/scratch.js';
import { quizLore } from './lore.js';

function useLibrary(knowledge, source) {
  const folder = scratchFolder();
  const store = openEmbeddedStore(folder.path);
  const embedder = hashEmbedder();
  beforeAll(async () => publishKnowledge(store, await knowledge(), { source, embedder }), 60_000);
  afterAll(() => store.close().then(folder.remove));
  const open = libraryOpener({ store, embedder });
  return (hidden = []) => open(undefined, hidden);
}

describe('questions from a pantheon full of traps', () => {
  const open = useLibrary(quizLore, 'wikipedia');
  /** Every question that twelve seeds give. */
  async function everything(hidden = []) {
    const library = await open(hidden);
    const games = Array.from({ length: 12 }, (_, seed) => makeQuiz(library, { count: 50, seed }));
    return (await Promise.all(games)).flat();
  }
  const choicesOf = (questions, wording) =>
    new Set(questions.filter(({ question }) => wording.test(question)).flatMap(({ choices }) => choices));

  it('offers no choice that a rival account, a weak tie or a mere sentence makes right', async () => {
    const questions = await everything();
    expect(choicesOf(questions, /father of Baldr/)).toContain('Odin');
    expect(choicesOf(questions, /father of Baldr/)).not.toContain('Njord');
    const sons = choicesOf(questions, /son of Odin|Odin is the parent/);
    expect(sons).toContain('Baldr');
    expect([...sons].filter((name) => ['Vidar', 'Bragi', 'Odin'].includes(name))).toEqual([]);
    expect(choicesOf(questions, /brother of Ullr/)).toContain('Forseti');
    expect(choicesOf(questions, /brother of Ullr/)).not.toContain('Heimdall');
    expect(choicesOf(questions, /the hammer/)).toContain('Thor');
    expect(choicesOf(questions, /the hammer/)).not.toContain('Loki');
    expect(choicesOf(questions, /./)).not.toContain('Ra');
  });

  it('asks only the usual, well-attested tie whose names do not give it away, and never a hidden one', async () => {
    const tiesOf = (questions) => [...new Set(questions.map(({ id }) => id).filter((id) => id.startsWith('parent')))];
    expect(tiesOf(await everything())).toEqual(['parent odin baldr']);
    expect(tiesOf(await everything([{ source: 'Odin', kind: 'parent', target: 'Baldr' }]))).not.toContain(
      'parent odin baldr',
    );
  });

  it('goes from easy to hard, and gives the same game for the same seed', async () => {
    const library = await open();
    const game = await makeQuiz(library, { count: 6, seed: 1 });
    expect(game.map(({ difficulty }) => difficulty).join()).toBe('easy,easy,medium,medium,hard,hard');
    expect(await makeQuiz(library, { count: 6, seed: 1 })).toEqual(game);
    expect(await makeQuiz(library, { count: 6, seed: 2 })).not.toEqual(game);
  });

  it('repeats a question only when no other is left', async () => {
    const library = await open();
    const idsOf = async (count, askedBefore = []) =>
      (await makeQuiz(library, { count, seed: 1, askedBefore })).map(({ id }) => id);
    const first = await idsOf(3);
    expect((await idsOf(3, first)).filter((id) => first.includes(id))).toEqual([]);
    expect(await idsOf(3, await idsOf(50))).toHaveLength(3);
  });

  it('names a culture of which it knows too little', async () => {
    await expect(makeQuiz(await open(), { count: 3, seed: 1, culture: 'Egypt' })).rejects.toThrow(/Egyptian myth/);
  });

  it('gives each entry its day before any comes again, the longest waiting first', async () => {
    const library = await open();
    const { size } = library.catalog.byId;
    const posted = [];
    for (let day = 0; day < size + 2; day++) posted.push(...(await dailyCard(library, `${day}`, posted)).figure.focus);
    expect(new Set(posted.slice(0, size)).size).toBe(size);
    expect(posted.slice(size)).toEqual(posted.slice(0, 2));
  });

  it('keeps the solution of a trivia question out of its text', async () => {
    const { text, more } = await triviaQuestion(new Workspace(await open()), 'norse');
    expect(text).toMatch(/^\*\*.+\*\*(\n- [A-D]\. .+){4}$/);
    expect(more).toMatch(/^The answer is \*\*.+\*\*\.\n> .+\[\w+\]$/);
  });
});

describe('questions from the starter set', () => {
  const open = useLibrary(starterSet, 'wordnet');

  it('are many, of several kinds, and each has four choices and a quote', async () => {
    const questions = await makeQuiz(await open(), { count: 100, seed: 1 });
    expect(new Set(questions.map(({ id }) => id)).size).toBe(100);
    expect(new Set(questions.map(({ id }) => id.split(' ')[0])).size).toBeGreaterThan(3);
    for (const { choices, answer, evidence } of questions) {
      expect(new Set(choices).size).toBe(4);
      expect(choices).toContain(answer);
      expect(evidence).toMatchObject({ quote: expect.stringMatching(/\w/), url: expect.stringMatching(/^https?:/) });
    }
    const places = new Set(questions.map(({ choices, answer }) => choices.indexOf(answer)));
    expect(places.size).toBe(4);
  });
});

it.each([
  ['Dionysia', 'Dionysus', true],
  ['Indra', 'Indrani', true],
  ['Pilumnus', 'Picumnus', true],
  ['victory', 'Victoria', true],
  ['Dawn', 'Goddess of the dawn', true],
  ['Ra', 'Hera', false],
  ['the hammer', 'Thor', false],
])('judges whether "%s" gives away "%s"', (clue, choice, isGivenAway) => {
  expect(givesAway(clue, choice)).toBe(isGivenAway);
});
