import type { Dice } from '../../base/dice.js';
import type { Entry } from '../../lore/entry.js';
import { pantheonOf } from '../../lore/vocabulary.js';
import type { Library } from '../../search/library/library.js';
import type { Dossier, ReadDossier } from './dossiers.js';
import { givesAway } from './word-question.js';

/** A fact that has too few wrong choices among this many is not asked. */
const MOST_TRIED = 16;
/** How far chance may move a candidate, in prominence. */
const SCATTER = 0.25;

/** What facts are made with. */
export interface QuizSources {
  /** Every entry that a quiz may name, by pantheon. */
  pantheons: Map<string, Entry[]>;
  entry(id: string): Entry | undefined;
  dossierOf: ReadDossier;
  store: Library['store'];
  rolesAkinTo(role: string): string[];
  dice: Dice;
}

/** The answer's peers: of its type and pantheon, and about as well known, so that nothing but the fact tells them apart. */
function peersOf(answer: Entry, { pantheons, dice }: QuizSources, isGenderTold: boolean): Entry[] {
  const isPeer = ({ id, type, gender }: Entry): boolean =>
    id !== answer.id && type === answer.type && (!isGenderTold || gender === answer.gender);
  return (pantheons.get(pantheonOf(answer.cultures)) ?? [])
    .filter(isPeer)
    .map((peer) => ({ peer, gap: Math.abs(peer.prominence - answer.prominence) + SCATTER * dice.fraction() }))
    .sort((a, b) => a.gap - b.gap)
    .slice(0, MOST_TRIED)
    .map(({ peer }) => peer);
}

/**
 * The names of the answer's peers, less any that `mayBeRight`, and any that is another choice under a second name.
 * They have its gender, if the question tells or hints at that.
 */
export async function* wrongPeers(
  answer: Entry,
  sources: QuizSources,
  mayBeRight: (peer: Dossier) => boolean,
  { isGenderTold = true } = {},
): AsyncIterable<string> {
  const chosen = [await sources.dossierOf(answer)];
  for (const entry of peersOf(answer, sources, isGenderTold)) {
    const peer = await sources.dossierOf(entry);
    if (chosen.some((other) => areAlike(peer, other)) || mayBeRight(peer)) continue;
    chosen.push(peer);
    yield entry.name;
  }
}

function areAlike(one: Dossier, other: Dossier): boolean {
  const namesOf = ({ entry }: Dossier): string[] => [entry.name, ...entry.aliases];
  const answersTo = (a: Dossier, b: Dossier): boolean => a.selves.has(b.entry.id) || namesOf(a).includes(b.entry.name);
  return answersTo(one, other) || answersTo(other, one) || givesAway(one.entry.name, other.entry.name);
}
