import type { Library } from '../../../search/library/library.js';
import { stemsOf } from '../../../search/reading/stems.js';
import type { Deed, Party } from './deeds.js';
import { mayBeSame } from './figures.js';
import type { ReadSentence } from './reading.js';

/** What two do to each other, so that either may be named first. */
const MUTUAL = new Set(
  stemsOf(
    'marry wed fight battle meet join compete quarrel argue clash wrestle sleep lie mate unite share resemble identify equate associate',
  ),
);

/** The cited sentence that gives this deed's verb to others, where no cited sentence agrees with the deed. */
export function sentenceAgainst(deed: Deed, cited: ReadSentence[], library: Library): string | undefined {
  const verdicts = cited.flatMap(({ text, deeds }) =>
    deeds.filter(({ verb }) => verb === deed.verb).map((told) => ({ text, verdict: compare(deed, told, library) })),
  );
  if (verdicts.some(({ verdict }) => verdict === 'agrees')) return undefined;
  return verdicts.find(({ verdict }) => verdict === 'differs')?.text;
}

function compare(said: Deed, told: Deed, library: Library): 'agrees' | 'differs' | 'unrelated' {
  const isAmong = (id: string, ids: string[]): boolean => ids.some((other) => mayBeSame(library, id, other));
  const idsOf = (parties: Party[]): string[] => parties.map(({ id }) => id);
  const objectsOf = ({ others }: Deed): string[] => idsOf(others.filter(({ link }) => link === ''));
  const [saidOthers, toldOthers] = [idsOf(said.others), idsOf(told.others)];
  const hasSameDoer = said.doers.some((id) => isAmong(id, told.doers));
  const hasOtherDoer = said.doers.length > 0 && told.doers.length > 0 && !hasSameDoer;
  const doerSuffers = !hasSameDoer && said.doers.some((id) => isAmong(id, toldOthers));
  const sufferersDo = !hasSameDoer && saidOthers.some((id) => isAmong(id, told.doers));
  const newObjects = objectsOf(said).filter((id) => !isAmong(id, toldOthers));
  const sharedWords = said.stems.filter((stem) => told.stems.includes(stem)).length;
  const sharesNames = saidOthers.length > 0 && saidOthers.every((id) => isAmong(id, toldOthers));
  const isSameEvent = (sharesNames || sharedWords > 0) && 2 * sharedWords >= said.stems.length;

  if (MUTUAL.has(said.verb) && (doerSuffers || sufferersDo)) return 'agrees';
  if (sufferersDo && (doerSuffers || isSameEvent || (said.doers.length > 0 && toldOthers.length === 0)))
    return 'differs';
  // "A turned B into a tree" also bears out "B turned into a tree".
  if (doerSuffers) return newObjects.length > 0 ? 'differs' : 'agrees';
  if (hasOtherDoer) return isSameEvent ? 'differs' : 'unrelated';
  if (hasSameDoer && said.isDenied !== told.isDenied) return isSameEvent || sharesNames ? 'differs' : 'unrelated';
  if (haveChangedPlaces(said.others, told.others, library)) return 'differs';
  const hasOtherObject = newObjects.length > 0 && objectsOf(told).some((id) => !isAmong(id, saidOthers));
  return hasOtherObject && (hasSameDoer || isSameEvent) ? 'differs' : 'agrees';
}

/** "gave A to B" against "gave B to A". */
function haveChangedPlaces(said: Party[], told: Party[], library: Library): boolean {
  const toldLink = ({ id }: Party): string | undefined => told.find((one) => mayBeSame(library, id, one.id))?.link;
  return said.some((a) => said.some((b) => a.link !== b.link && toldLink(a) === b.link && toldLink(b) === a.link));
}
