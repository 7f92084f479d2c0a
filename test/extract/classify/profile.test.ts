import { expect, it } from 'vitest';
import { parseArticle } from '../../../src/extract/article/parse-article.js';
import { classifyPage } from '../../../src/extract/classify/classify-page.js';
import { readProfile } from '../../../src/extract/classify/profile.js';
import { readRoleEvidence } from '../../../src/extract/classify/role-evidence.js';
import { describeEntry } from '../../../src/lore/describe.js';
import { entry } from '../relations/pantheon.js';

const SURVEY = 'These are the tales that the people told of their gods and of the making of the world. '.repeat(8);

it.each([
  ['Norse mythology', SURVEY, true],
  ['Ancient Egyptian religion', SURVEY, true],
  ['Religion in ancient Rome', SURVEY, true],
  ['Religion in Norway', SURVEY, false],
  ['Norse mythology', 'These are its gods:\n* [[Skarn]]', false],
])('takes “%s” for an overview only if it tells of a people’s myths', (title, text, isOverview) => {
  const article = parseArticle(title, text);
  const { type } = classifyPage(article, []);
  expect(Boolean(type && readProfile(article, type, []).isOverview)).toBe(isOverview);
});

it('keeps for each role the words that state it', () => {
  const article = parseArticle(
    'Skarn',
    `{{Infobox deity|deity_of=God of fire}}Skarn is a god. He is the son of the sea god Arvos.
== Theories ==
Skarn's role, which some have described as that of a trickster god, is debated.`,
  );
  const evidence = readRoleEvidence(article, { roles: ['fire', 'trickster', 'sea'], url: 'https://wiki.example/S' });
  expect(evidence).toEqual({
    fire: { quote: 'Deity of: God of fire', url: 'https://wiki.example/S', page: 'Skarn' },
    trickster: {
      quote: expect.stringContaining('trickster god'),
      url: 'https://wiki.example/S#Theories',
      page: 'Skarn',
    },
  });
});

it('calls a deity with no role what its first sentence does', () => {
  const described = (summary) => describeEntry({ ...entry('Arvos', 'male'), summary });
  expect(described('Arvos was a divine hero.')).toBe('Greek divine hero');
  expect(described('Arvos is a god. He is a Titan’s son.')).toBe('Greek god');
});
