import { entryId } from '../../src/lore/entry.js';
import { pagelessId } from '../../src/lore/relation.js';
import { upgradeRelation } from '../../src/store/format-1.js';
import { displayName } from '../../src/text/names.js';
import { splitSentences } from '../../src/text/sentences.js';
import { deity, passage } from '../store/sample.js';

// Title, culture, gender, roles, prominence, the page's text, and any aliases.
const PAGES = [
  ['Zeus', 'greek', 'male', 'sky thunder supreme', 1, 'Zeus rules the sky and is one of the twelve Olympians.', 'Ζεύς'],
  ['Hera', 'greek', 'female', 'marriage', 0.85, 'Hera watches over marriage and is one of the twelve Olympians.'],
  ['Athena', 'greek', 'female', 'wisdom war', 0.9, 'Athena is wise. Athena defeated Poseidon in a contest for a city.'],
  ['Ares', 'greek', 'male', 'war', 0.7, 'Ares delights in battle and is one of the twelve Olympians.'],
  ['Poseidon', 'greek', 'male', 'sea', 0.88, 'Poseidon rules the sea. He carries a trident.'],
  ['Aphrodite', 'greek', 'female', 'love beauty', 0.8, 'Aphrodite stirs love. She rose from the foam.'],
  ['Cronus', 'greek', 'male', 'time', 0.6, 'Cronus is a Titan. He swallowed his children.', 'Kronos'],
  ['Uranus (mythology)', 'greek', 'male', 'sky', 0.5, 'Uranus is the old sky.'],
  ['Helios', 'greek', 'male', 'sun', 0.45, 'Helios is the sun. He was honoured by the Olympians.'],
  ['Prometheus', 'greek', 'male', 'trickster', 0.55, 'Prometheus is a Titan. He stole fire from the gods for mankind.'],
  ['Mars (mythology)', 'roman', 'male', 'war', 0.7, 'Mars leads the legions to war.'],
  ['Sol (Roman mythology)', 'roman', 'male', 'sun', 0.3, 'Sol is the sun over Rome.'],
  ['Sól (Norse mythology)', 'norse', 'female', 'sun', 0.2, 'Sól is the sun of the north, and a wolf chases her.'],
  ['Odin', 'norse', 'male', 'wisdom war supreme', 0.95, 'Odin seeks wisdom. Two ravens bring him news.', 'Wotan'],
  ['Frigg', 'norse', 'female', 'marriage', 0.6, 'Frigg knows every fate and tells none.'],
  ['Thor', 'norse', 'male', 'thunder', 0.92, 'Thor makes the thunder. His chariot is drawn by two goats.'],
  ['Baldr', 'norse', 'male', 'light', 0.5, 'Baldr shines. Baldr, the son of Odin, was slain by Höðr with a dart.'],
  ['Höðr', 'norse', 'male', 'darkness', 0.25, 'Höðr is blind.'],
  ['Loki', 'norse', 'male', 'trickster', 0.8, 'Loki changes his shape and makes trouble.'],
  ['Freyja', 'norse', 'female', 'love war', 0.75, 'Freyja stirs love. Two cats pull her chariot.'],
  ['Ra', 'egyptian', 'male', 'sun', 0.8, 'Ra is the sun, and sails across the sky of Egypt.'],
  ['Isis', 'egyptian', 'female', 'magic', 0.78, 'Isis works magic.\nSymbol: Knot, rattle'],
  ['Anubis', 'egyptian', 'male', 'death', 0.7, 'Anubis tends the dead. He has the head of a jackal.'],
  ['Enki', 'mesopotamian', 'male', 'water wisdom', 0.6, 'Enki keeps the sweet waters.'],
  ['Baal', 'canaanite', 'male', 'storm', 0.6, 'Baal rides the storm.'],
];

// Source, label, target, and how strongly it is supported or whose tradition it is.
const RELATIONS = [
  ['Uranus', 'father of', 'Cronus'],
  ['Cronus', 'father of', 'Zeus'],
  ['Cronus', 'father of', 'Hera'],
  ['Cronus', 'father of', 'Poseidon'],
  ['Zeus', 'brother of', 'Poseidon'],
  ['Zeus', 'consort of', 'Hera'],
  ['Zeus', 'father of', 'Ares'],
  ['Hera', 'mother of', 'Ares'],
  ['Zeus', 'father of', 'Athena'],
  ['Uranus', 'father of', 'Aphrodite', 3, 'Hesiod'],
  ['Zeus', 'father of', 'Aphrodite', 2, 'Homer'],
  ['Ares', 'equivalent of', 'Mars'],
  ['Odin', 'consort of', 'Frigg'],
  ['Odin', 'father of', 'Thor'],
  ['Odin', 'father of', 'Baldr'],
  ['Frigg', 'mother of', 'Baldr'],
  ['Baldr', 'twin of', 'Höðr'],
  ['Laufey', 'mother of', 'Loki'],
  ['Anubis', 'attendant of', 'Ra'],
];

const TYPES = {
  father: 'parent',
  mother: 'parent',
  brother: 'sibling',
  twin: 'sibling',
  consort: 'consort',
  equivalent: 'equivalent',
};

/** A few pantheons in the project's own words. `extraText` adds to a page, by its title. */
export function smallLore(extraText = {}) {
  const pages = PAGES.map(([title, culture, gender, roles, prominence, text, ...aliases]) => ({
    text: [text, extraText[title]].filter(Boolean).join(' '),
    deity: deity(entryId(title), displayName(title), {
      ...{ title, gender, prominence, aliases },
      cultures: [culture],
      roles: roles.split(' '),
      summary: splitSentences(text)[0],
    }),
  }));
  const deities = pages.map((page) => page.deity);
  const named = (name) => deities.find((other) => other.name === name);
  const relations = RELATIONS.map(([from, label, to, support = 2, tradition]) =>
    upgradeRelation({
      source: named(from)?.id ?? pagelessId(from),
      target: named(to).id,
      type: TYPES[label.split(' ')[0]] ?? 'other',
      label,
      support,
      evidence: [{ quote: `${from} is the ${label} ${to}.`, url: named(to).url, page: named(to).title, tradition }],
    }),
  );
  return { entries: deities, relations, passages: pages.map((page) => passage(page.deity.id, 0, page.text)) };
}
