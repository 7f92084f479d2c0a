import { pagelessId } from '../../src/lore/relation.js';
import { natureOf } from '../../src/lore/relation-kinds.js';
import { deity, passage } from '../store/sample.js';

// Name, role, and what its page adds. The first is the best known.
const GODS = [
  ['Odin', 'wisdom', 'Odin carries the spear. Some call Bragi a son of Odin.'],
  ['Thor', 'thunder', 'Thor swings the hammer.'],
  ['Loki', 'fire', 'Loki once stole a hammer.'],
  ['Baldr', 'light'],
  ['Heimdall', 'dawn'],
  ['Bragi', 'poetry'],
  ['Njord', 'sea'],
  ['Ullr', 'hunting'],
  ['Forseti', 'justice'],
  ['Vidar', 'vengeance'],
  ['Mani', 'moon'],
  ['Thorgil', 'wine'],
];

const page = (name) => ({ url: `https://wiki.example/${name.toLowerCase()}`, page: name });

const tie = (source, bond, target, quote, rest = {}) => ({
  ...natureOf(bond, 'male'),
  source: source.toLowerCase(),
  target: target.toLowerCase(),
  support: 6,
  evidence: [{ quote, ...page(target) }],
  ...rest,
});

/** One invented pantheon, with a trap for each way in which a question can be unfair. */
export function quizLore() {
  const weapon = { kind: 'weapon', value: 'Hammer', evidence: [{ quote: 'Weapon: Hammer', ...page('Thor') }] };
  const entries = GODS.map(([name, role], rank) =>
    deity(name.toLowerCase(), name, {
      roles: [role],
      prominence: 1 - rank / GODS.length,
      attributes: name === 'Thor' ? [weapon] : [],
    }),
  );
  return {
    entries: [...entries, deity('ra', 'Ra', { cultures: ['egyptian'], roles: ['sun'] })],
    passages: GODS.map(([name, role, more = '']) =>
      passage(name.toLowerCase(), 0, `${name} is the Norse god of ${role}. ${more}`.trim()),
    ),
    relations: [
      tie('Odin', 'parent', 'Baldr', 'Baldr is a son of Odin.', { accounts: [0] }),
      tie('Njord', 'parent', 'Baldr', 'One poem makes Baldr a son of Njord.', { accounts: [1] }),
      tie('Odin', 'parent', 'Vidar', 'Vidar may be a son of Odin.', { accounts: [0], support: 1 }),
      tie('Ullr', 'sibling', 'Forseti', 'Ullr is a brother of Forseti.'),
      tie('Loki', 'parent', 'Ullr', 'Ullr may be a son of Loki.', { support: 1 }),
      tie('Loki', 'parent', 'Heimdall', 'Heimdall may be a son of Loki.', { support: 1 }),
      tie('Thor', 'parent', 'Thorgil', 'Thorgil is a son of Thor.', { accounts: [0] }),
      { ...tie('Ymir', 'parent', 'Mani', 'Mani is a son of Ymir.'), source: pagelessId('Ymir') },
    ],
  };
}
