import type { Library } from '../../../search/library/library.js';
import type { Deed, Party } from './deeds.js';
import { mayBeSame } from './figures.js';
import { verbKey } from './pieces.js';
import type { ReadSentence } from './reading.js';

type Comparison = 'agrees' | 'differs' | 'unrelated';

/** What two do to each other, so that either may be named first. */
const MUTUAL = new Set(
  `marry wed fight battle meet face join compete quarrel argue clash wrestle sleep lie mate unite reunite share resemble
  identify equate associate`
    .split(/\s+/)
    .map(verbKey),
);

/** The cited sentence that gives this deed to others, where no cited sentence agrees with it. */
export function sentenceAgainst(deed: Deed, cited: ReadSentence[], library: Library): string | undefined {
  if (deed.form === 'dependent') return undefined;
  const told = cited.flatMap(({ text, deeds }) => deeds.map((one) => ({ text, one })));
  const sameVerb = told.filter(({ one }) => one.verb === deed.verb);
  const [candidates, compare] = sameVerb.length > 0 ? [sameVerb, compareRoles] : [told, compareReworded];
  const verdicts = candidates.map(({ text, one }) => ({
    text,
    verdict: compare(deed, one, overlapOf(deed, one, library)),
  }));
  if (verdicts.some(({ verdict }) => verdict === 'agrees')) return undefined;
  return verdicts.find(({ verdict }) => verdict === 'differs')?.text;
}

/** How those in a deed that an answer says stand to those in one that a source tells. */
interface Overlap {
  sameDoer: boolean;
  /** Each has a doer, who cannot be the same. */
  otherDoer: boolean;
  /** Where the source has the answer's doer instead. */
  doerIsThere?: Party;
  /** Where the answer has the source's doer instead. */
  toldDoerIsThere?: Party;
  /** The answer has an object that the source's verb lacks. */
  newObject: boolean;
  lostObject: boolean;
  sharesNames: boolean;
  /** Of the answer's words after its verb, the share that follow the source's; undefined if it has none. */
  sharedWords?: number;
  /** "sent A to B" against "sent B to A". */
  changedPlaces: boolean;
}

function overlapOf(said: Deed, told: Deed, library: Library): Overlap {
  const placeOf = (id: string, parties: Party[]): Party | undefined =>
    parties.find((party) => mayBeSame(library, id, party.id));
  const hasObjectBeyond = (deed: Deed, other: Deed): boolean =>
    deed.others.some(({ id, link }) => link === '' && !placeOf(id, other.others));
  const sameDoer = said.doers.some((id) => told.doers.some((other) => mayBeSame(library, id, other)));
  const isOfOtherGender = (id: string): boolean =>
    told.doerGender !== undefined && ![told.doerGender, 'unknown'].includes(library.entry(id)?.gender ?? 'unknown');
  const toldLink = ({ id }: Party): string | undefined => placeOf(id, told.others)?.link;
  return {
    sameDoer,
    otherDoer: said.doers.length > 0 && (told.doers.length > 0 ? !sameDoer : said.doers.every(isOfOtherGender)),
    doerIsThere: sameDoer ? undefined : said.doers.map((id) => placeOf(id, told.others)).find(Boolean),
    toldDoerIsThere: sameDoer ? undefined : told.doers.map((id) => placeOf(id, said.others)).find(Boolean),
    newObject: hasObjectBeyond(said, told),
    lostObject: hasObjectBeyond(told, said),
    sharesNames: said.others.length > 0 && said.others.every(({ id }) => placeOf(id, told.others)),
    sharedWords:
      said.stems.length > 0
        ? said.stems.filter((stem) => told.stems.includes(stem)).length / said.stems.length
        : undefined,
    changedPlaces: said.others.some((a) =>
      said.others.some((b) => a.link !== b.link && toldLink(a) === b.link && toldLink(b) === a.link),
    ),
  };
}

function compareRoles(said: Deed, told: Deed, overlap: Overlap): Comparison {
  const { sameDoer, otherDoer, doerIsThere, toldDoerIsThere, newObject, lostObject, sharesNames, sharedWords } =
    overlap;
  const isBare = said.others.length + said.stems.length === 0;
  const isSameEvent = sharesNames || (sharedWords ?? 0) >= 0.5;
  if (MUTUAL.has(said.verb) && (doerIsThere || toldDoerIsThere)) return 'agrees';
  if (toldDoerIsThere && (doerIsThere || isSameEvent || (otherDoer && !lostObject))) return 'differs';
  // "A turned B into a tree" also bears out "B turned into a tree".
  if (doerIsThere?.link === '' && said.others.every(({ link }) => link !== '')) return 'agrees';
  if (doerIsThere && newObject) return 'differs';
  if (otherDoer) return isSameEvent ? 'differs' : 'unrelated';
  if (sameDoer && said.isDenied !== told.isDenied && told.form !== 'dependent')
    return isSameEvent || isBare ? 'differs' : 'unrelated';
  if (overlap.changedPlaces) return 'differs';
  if (newObject && lostObject) return sameDoer || isSameEvent || said.form === 'passive' ? 'differs' : 'unrelated';
  return sameDoer || isSameEvent || isBare || sharedWords ? 'agrees' : 'unrelated';
}

/** Where the source lacks the answer's verb, only the words after it can show that two deeds are one. */
function compareReworded(said: Deed, told: Deed, overlap: Overlap): Comparison {
  const { sameDoer, otherDoer, doerIsThere, toldDoerIsThere, sharesNames, sharedWords = 0 } = overlap;
  if (sameDoer && (sharesNames || (said.others.length === 0 && sharedWords > 0))) return 'agrees';
  if (sharedWords < 1 || said.isDenied || told.isDenied || MUTUAL.has(said.verb) || !otherDoer) return 'unrelated';
  const isReversed = doerIsThere?.link === '' && toldDoerIsThere?.link === '';
  return isReversed || (sharesNames && !doerIsThere && said.others.some(({ link }) => link === ''))
    ? 'differs'
    : 'unrelated';
}
