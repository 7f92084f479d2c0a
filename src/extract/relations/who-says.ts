import { type AncientSource, distinctSources, tellerOf } from '../../lore/ancient-source.js';
import { SOME_ACCOUNTS } from '../../lore/evidence.js';
import type { Paragraph } from '../article/article.js';
import { sourcesBetween } from '../citing/attributions.js';
import { citationsIn } from '../citing/citations.js';
import { citedListsIn } from '../citing/in-sentence.js';
import type { Claim } from './claim.js';
import type { Token } from './language/tokens.js';
import { traditionOf } from './language/traditions.js';
import type { Cast } from './naming/cast.js';

/** A sentence of a paragraph, with the tokens of the clause that is being read. Theirs are offsets into the sentence. */
export interface Telling {
  paragraph: Paragraph;
  start: number;
  end: number;
  tokens: Token[];
}

/** Where a sentence may turn from one version to another. */
const TURN =
  /;|(?<=\S,? )(?:but|while|whilst|whereas|although|though|yet)\b|, (?:or|however)\b| (?:or|and),? (?=(?:according|in|as)\b)/g;
const CONCESSION = /^(?:While|Although|Though|Whereas)\b/;

/** Whose version a claim is, going by the part of its sentence that makes it. A wrong name is worse than none. */
export function whoSays(claim: Claim, telling: Telling, cast: Cast): Pick<Claim, 'tradition' | 'ancientSources'> {
  const { paragraph, start, end, tokens } = telling;
  const sentence = paragraph.text.slice(start, end);
  const ofClause = traditionOf(tokens);
  if (claim.tradition) return { tradition: claim.tradition, ancientSources: sourcesCalled(claim.tradition, sentence) };

  const [from, to] = partOf(claim, sentence, tokens, cast);
  const part = sentence.slice(from, to);
  const lists = citedListsIn(part);
  const tellers = new Set(lists.map((list) => list.map(({ source }) => tellerOf(source)).join()));
  const isAside = lists.some(([first]) => first && isInAside(part.slice(0, first.start), part.slice(first.end)));
  if (tellers.size > 1 || isAside || CONCESSION.test(sentence)) return { tradition: ofClause && SOME_ACCOUNTS };

  const ofPart = traditionOf(tokens.filter((token) => token.start >= from && token.start < to));
  const sources = sourcesBetween(paragraph, start + from, start + to);
  return { tradition: ofClause && (ofPart ?? SOME_ACCOUNTS), ancientSources: sources };
}

/** The ancient text that a version is named after, with all that the quote says of it. */
export function sourcesCalled(tradition: string | undefined, quote: string): AncientSource[] {
  const [named] = citationsIn(tradition ?? '');
  if (!named) return [];
  const cited = citedListsIn(quote).flatMap((list) => list.map(({ source }) => source));
  const [fuller, other] = distinctSources(cited.filter((source) => tellerOf(source) === tellerOf(named.source)));
  return [fuller && !other ? fuller : named.source];
}

/** Brackets after a name, and a clause such as "who appears in the poem", speak of that name alone. */
function isInAside(before: string, after: string): boolean {
  return (/\([^)]*$/.test(before) && /\).*\p{L}/u.test(after)) || (/, who\b[^,]*$/.test(before) && /^, /.test(after));
}

/** The stretch between two turns in which the later of the claim's two people is first named. */
function partOf({ source, target }: Claim, sentence: string, tokens: Token[], cast: Cast): [number, number] {
  const turns = [...sentence.matchAll(TURN)].map(({ index }) => index);
  if (turns.length === 0) return [0, sentence.length];
  const firstAt = (id: string): number =>
    tokens.find((token) => token.isName && cast.identify(token).id === id)?.start ?? -1;
  const at = Math.max(firstAt(source.id), firstAt(target.id));
  if (at < 0) return [0, 0];
  return [turns.findLast((turn) => turn < at) ?? 0, turns.find((turn) => turn >= at) ?? sentence.length];
}
