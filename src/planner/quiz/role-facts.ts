import { describeEntry, describeWithinCulture } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import { findRoles, kindredRoles, pantheonOf, roleLabel } from '../../lore/vocabulary.js';
import { capitalised } from '../../text/phrasing.js';
import { type Dossier, type Sentence, spaced } from './dossiers.js';
import { type QuizSources, wrongPeers } from './peers.js';
import { inMyth, type QuizFact } from './quiz-fact.js';

const MOST_ROLES = 2;
const OPENING_SENTENCES = 3;
const HOLDER = '(?:god|goddess|deity|personification|muse)';
const BEST_KNOWN = 40;

/** Asks who holds an office, and which office someone holds, where the page opens by saying so. */
export function roleFacts({ entry, sentences }: Dossier, sources: QuizSources): QuizFact[] {
  // Who is supreme depends on the sect and the age.
  const offices = entry.roles.filter((role) => role !== 'supreme');
  const [first] = offices;
  const lead = sentences.filter(({ isUpFront, isProse }) => isUpFront && isProse).slice(0, OPENING_SENTENCES);
  const opening = first && lead.find((sentence) => states(sentence, first));
  if (entry.type !== 'deity' || !opening) return [];

  const roles = offices.slice(0, MOST_ROLES).filter((role) => states(opening, role));
  const cultures = [pantheonOf(entry.cultures)];
  const office = describeEntry({ ...entry, cultures, roles });
  const shared = { id: `role ${entry.id}`, topic: 'role', entries: [entry] };
  const evidence = { quote: opening.text, url: opening.url, page: entry.title };
  const akin = new Set(roles.flatMap(sources.rolesAkinTo));
  // One whose roles are unknown may have any.
  const mayHoldIt = (peer: Dossier): boolean =>
    peer.entry.roles.length === 0 ||
    rolesHeld(peer, sources).some((role) => akin.has(role)) ||
    rolesNamed(peer.sentences.filter(({ isUpFront }) => isUpFront)).some((role) => roles.includes(role));
  const titleOf = (role: string): string => capitalised(describeWithinCulture({ ...entry, roles: [role] }, []));
  return [
    {
      ...shared,
      wordings: [`who is the ${office}?`, `which of these is the ${office}?`, `name the ${office}.`],
      clue: roles.map(roleLabel).join(' '),
      answer: entry.name,
      evidence,
      wrongChoices: () => wrongPeers(entry, sources, mayHoldIt),
    },
    {
      ...shared,
      wordings: [`who is ${entry.name}?`, `which title fits ${entry.name}?`].map((one) => inMyth(entry, one)),
      clue: entry.name,
      answer: titleOf(first),
      evidence,
      async *wrongChoices(): AsyncIterable<string> {
        for (const role of await rolesLacked(entry, sources)) yield titleOf(role);
      },
    },
  ];
}

/** As "goddess of love and war" or "war goddess". A tag stands for many words ("beer" is tagged wine), so it must be the very word. */
function states({ folded }: Sentence, role: string): boolean {
  const word = spaced(roleLabel(role)).trim();
  return new RegExp(` ${HOLDER} (?:of|associated with)(?: \\S+){0,6} ${word}| ${word} ${HOLDER} `).test(folded);
}

/** Offices of the best known in the pantheon, of which this entry's page says nothing. No two are akin. */
async function rolesLacked(entry: Entry, sources: QuizSources): Promise<string[]> {
  const { pantheons, dossierOf, dice } = sources;
  const dossier = await dossierOf(entry);
  const taken = new Set([
    ...rolesHeld(dossier, sources).flatMap(sources.rolesAkinTo),
    ...rolesNamed(dossier.sentences),
  ]);
  const bestKnown = pantheons.get(pantheonOf(entry.cultures))?.slice(0, BEST_KNOWN) ?? [];
  return dice.shuffled([...new Set(bestKnown.flatMap(({ roles }) => roles.slice(0, 1)))]).filter((role) => {
    if (taken.has(role)) return false;
    for (const kindred of kindredRoles(role)) taken.add(kindred);
    return true;
  });
}

/** Its own and its counterparts'. */
function rolesHeld({ selves }: Dossier, sources: QuizSources): string[] {
  return [...selves].flatMap((id) => sources.entry(id)?.roles ?? []);
}

function rolesNamed(sentences: Sentence[]): string[] {
  return sentences.flatMap(({ text }) => findRoles(text).flatMap(({ tag }) => kindredRoles(tag)));
}
