/** A deity's page in the shape of Wikipedia's, in our own words. */
export function deityPage({ name, culture, kind = 'god', of, fields = {}, story = '' }) {
  const rows = Object.entries({
    type: culture,
    name,
    god_of: `${kind === 'god' ? 'God' : 'Goddess'} of ${of}`,
    ...fields,
  });
  return [
    `{{Short description|${culture} ${kind} of ${of}}}`,
    `{{Infobox deity\n${rows.map(([key, value]) => `| ${key} = ${value}`).join('\n')}\n}}`,
    `In [[${culture} mythology]], '''${name}''' is the ${kind} of ${of}.`,
    `== Myths ==\n${story || `Old poems praise ${name} at length, and many shrines were raised in ${name}'s honour.`}`,
    `[[Category:${culture} ${kind === 'god' ? 'gods' : 'goddesses'}]]`,
  ].join('\n\n');
}

export const listPage = (heading, titles) =>
  `== ${heading} ==\n${titles.map((title) => `* [[${title}]]`).join('\n')}\n`;

/** A page about someone or something of Norse myth that is no deity. */
export const mythPage = (name, definition, category) =>
  `In [[Norse mythology]], '''${name}''' is ${definition}.\n\n[[Category:${category}]]`;

/** A long list of minor gods, and their pages. */
export function riverGods(count) {
  const names = Array.from({ length: count }, (_, at) => `Rivergod${at}`);
  return {
    'List of Norse deities': listPage('Gods', ['Odin', 'Thor', 'Sól (Norse mythology)', ...names]),
    ...Object.fromEntries(names.map((name) => [name, deityPage({ name, culture: 'Norse', of: 'a river' })])),
  };
}

const deities = [
  {
    name: 'Zeus',
    culture: 'Greek',
    of: 'the sky and thunder',
    fields: { consort: '[[Hera]]', children: '[[Ares]], [[Athena]]', Roman_equivalent: '[[Jupiter (god)|Jupiter]]' },
    story: 'Zeus settled quarrels on the mountain with a thunderbolt in his hand.',
  },
  { name: 'Hera', culture: 'Greek', kind: 'goddess', of: 'marriage', fields: { children: '[[Ares]], [[Hebe]]' } },
  { name: 'Ares', culture: 'Greek', of: 'war', fields: { parents: '[[Zeus]] and [[Hera]]' } },
  { name: 'Athena', culture: 'Greek', kind: 'goddess', of: 'wisdom and war', fields: { parents: '[[Dias]]' } },
  // No list links her: only her mother's infobox does.
  { name: 'Hebe', culture: 'Greek', kind: 'goddess', of: 'youth' },
  { title: 'Jupiter (god)', name: 'Jupiter', culture: 'Roman', of: 'the sky' },
  { title: 'Mars (mythology)', name: 'Mars', culture: 'Roman', of: 'war', fields: { Greek_equivalent: '[[Ares]]' } },
  { title: 'Sol (Roman mythology)', name: 'Sol', culture: 'Roman', of: 'the sun' },
  { title: 'Sól (Norse mythology)', name: 'Sól', culture: 'Norse', kind: 'goddess', of: 'the sun' },
  { name: 'Odin', culture: 'Norse', of: 'wisdom', fields: { children: '[[Thor]]' } },
  { name: 'Thor', culture: 'Norse', of: 'thunder', story: 'Two goats pull the chariot of Thor across the clouds.' },
  { title: 'El (deity)', name: 'El', culture: 'Canaanite', of: 'creation' },
  { name: 'Anat', culture: 'Canaanite', kind: 'goddess', of: 'war', fields: { parents: '[[El (deity)|El]]' } },
];

export const SMALL_DEITIES = deities.map(({ title, name }) => title ?? name).sort();

/** Title to wikitext. The root only points on to other indexes, as Wikipedia's does today. */
export const smallPages = () => ({
  'Lists of deities': listPage('Lists', [
    'Lists of deities by cultural sphere',
    'List of deities by classification',
    'List of fictional deities',
    'List of people who have been considered deities',
  ]),
  'Lists of deities by cultural sphere':
    listPage('Europe', ['List of Greek deities', 'List of Roman deities', 'Norse gods']) +
    listPage('Near East', ['Canaanite religion']),
  'List of deities by classification': listPage('By role', ['List of war deities']),
  'List of Greek deities': listPage('Gods and goddesses', ['Zeus', 'Hera', 'Ares', 'Pallas Athene', 'Sigalos']),
  'List of Roman deities': listPage('Gods', ['Jupiter (god)', 'Mars', 'Sol (Roman mythology)']),
  'List of Norse deities': listPage('Gods and goddesses', ['Odin', 'Thor', 'Sól (Norse mythology)']),
  'Canaanite religion': `People of the coast kept these rites.\n\n${listPage('Deities', ['El', 'Anat'])}`,
  'List of war deities': listPage('Greek', ['Ares', 'Athena']) + listPage('Canaanite', ['Anat']),
  'List of fictional deities': listPage('Novels', ['Vorlag']),
  'List of people who have been considered deities': listPage('Rulers', ['Queen Tamsa']),
  Vorlag: deityPage({ name: 'Vorlag', culture: 'Norse', of: 'frost' }).replace('Norse gods', 'Fictional gods'),
  'Queen Tamsa': deityPage({ name: 'Tamsa', culture: 'Roman', kind: 'goddess', of: 'the state' }).replace(
    'Roman goddesses',
    'Deified Roman people',
  ),
  Mars: "{{Short description|Fourth planet from the Sun}}\n'''Mars''' is a cold, dusty planet.\n[[Category:Planets]]",
  El: "'''El''' may refer to:\n* [[El (deity)]], a Canaanite god\n* [[El (letter)]], a letter\n{{disambiguation}}",
  'El (letter)': "'''El''' is a letter of several alphabets.",
  'Norse gods': '#REDIRECT [[List of Norse deities]]',
  'Pallas Athene': '#REDIRECT [[Athena]]',
  Dias: '#REDIRECT [[Zeus]]',
  'Cult of Zeus': '#REDIRECT [[Zeus]]',
  Tanngrisnir: '#REDIRECT [[Thor#Myths]]',
  ...Object.fromEntries(deities.map((deity) => [deity.title ?? deity.name, deityPage(deity)])),
});
