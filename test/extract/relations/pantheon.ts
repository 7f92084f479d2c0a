import { parseArticle } from '../../../src/extract/article/parse-article.js';
import { extractRelations } from '../../../src/extract/relations/extract-relations.js';
import { entryId } from '../../../src/lore/entry.js';
import { displayName } from '../../../src/text/names.js';

export const entry = (title, gender, culture = 'greek', aliases = [], type = 'deity') => ({
  type,
  attributes: [],
  id: entryId(title),
  title,
  name: displayName(title),
  aliases,
  cultures: [culture],
  roles: [],
  gender,
  summary: '',
  prominence: 0.5,
  url: `https://wiki.example/${encodeURIComponent(title)}`,
  revision: 1,
});

/** Made-up deities, so that no test can pass on what a rule knows of real ones. */
export const DEITIES = [
  entry('Arvos', 'male', 'greek', ['Tonitor']),
  entry('Brennos', 'male'),
  entry('Korvos', 'male'),
  entry('Dorimon', 'male'),
  entry('Melia', 'female', 'greek', ['Dulcia']),
  entry('Nerissa', 'female'),
  entry('Oriel', 'female'),
  entry('Pavona', 'female', 'roman'),
  entry('Quintor', 'male', 'roman'),
  entry('Skarn', 'male', 'norse'),
  entry('Oriel (Norse goddess)', 'female', 'norse'),
];

/** The relations of some pages, given as wikitext by title. Every other deity has an empty page. */
export function relationsOf(texts, deities = DEITIES) {
  const pages = deities.map((one) => ({ deity: one, article: parseArticle(one.title, texts[one.title] ?? '') }));
  return extractRelations(pages, (title) => {
    const linked = deities.find((one) => one.title === title);
    return linked && { entryId: linked.id };
  });
}

export const told = (relations) => relations.map(({ source, label, target }) => `${source} ${label} ${target}`).sort();

export const toldBy = (title, text) => told(relationsOf({ [title]: text }));

export const infobox = (fields) =>
  `{{Infobox deity\n${Object.entries(fields)
    .map(([key, value]) => `| ${key} = ${value}\n`)
    .join('')}}}\n`;
