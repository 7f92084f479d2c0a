import { parseArticle } from '../../../src/extract/article/parse-article.js';
import { extractRelations } from '../../../src/extract/relations/extract-relations.js';
import { entryId } from '../../../src/lore/entry.js';
import { displayName } from '../../../src/text/names.js';

const deity = (title, gender, culture = 'greek', aliases = []) => ({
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
  deity('Arvos', 'male', 'greek', ['Tonitor']),
  deity('Brennos', 'male'),
  deity('Korvos', 'male'),
  deity('Dorimon', 'male'),
  deity('Melia', 'female', 'greek', ['Dulcia']),
  deity('Nerissa', 'female'),
  deity('Oriel', 'female'),
  deity('Pavona', 'female', 'roman'),
  deity('Quintor', 'male', 'roman'),
  deity('Skarn', 'male', 'norse'),
  deity('Oriel (Norse goddess)', 'female', 'norse'),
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
