import { remembered } from '../../base/remembered.js';
import type { Entry } from '../../lore/entry.js';
import { pagelessId, pagelessName, type Relation } from '../../lore/relation.js';
import { type RelationKind, typeOf } from '../../lore/relation-kinds.js';
import { displayName, foldName } from '../../text/names.js';
import type { Catalog } from './catalog.js';

/** One correction: a row of the host's file, or of a server's own list. */
export interface HiddenTie {
  /** A name, a title or an id: the parent, the doer or the member. Either end will do where the kind has no direction. */
  source: string;
  kind: RelationKind;
  target: string;
  reason?: string;
}

/** All of a relation that a correction looks at. */
export type TieEnds = Pick<Relation, 'source' | 'kind' | 'target'>;

export interface TieMatcher {
  /** Whose relations to read in order to find the tie. */
  ids: string[];
  matches(tie: TieEnds): boolean;
}

export function matcherOf({ source, kind, target }: HiddenTie, catalog: Catalog): TieMatcher {
  const [from, to] = [endNamed(source, catalog), endNamed(target, catalog)];
  const isMutual = typeOf(kind) !== 'parent' && typeOf(kind) !== 'other';
  const leads = (a: string, b: string): boolean => from.is(a) && to.is(b);
  return {
    ids: [...from.ids, ...to.ids],
    matches: (tie) =>
      tie.kind === kind && (leads(tie.source, tie.target) || (isMutual && leads(tie.target, tie.source))),
  };
}

/** It guesses nothing, since a near miss would hide another's tie. */
function endNamed(text: string, { byId, names }: Catalog): { ids: string[]; is(id: string): boolean } {
  // Otherwise the other page on the same figure would take the hidden one's place.
  const pagesOf = ({ id, sameAs = [] }: Entry): string[] => [id, ...sameAs];
  const entry = byId.get(text);
  if (entry) {
    const ids = pagesOf(entry);
    return { ids, is: (id) => ids.includes(id) };
  }
  // A relative who had no page when the tie was hidden may have got one since.
  const written = pagelessName(text) ?? text;
  const folded = foldName(written);
  const bearers = names.exact(folded);
  const owners = bearers.filter(({ name, title }) => foldName(name) === folded || foldName(title) === folded);
  const ids = [pagelessId(written), ...(owners.length > 0 ? owners : bearers).flatMap(pagesOf)];
  return { ids, is: (id) => ids.includes(id) || namesWithoutPage(id).includes(folded) };
}

/** Folded, with and without a qualifier in brackets. Every tie that is read is held against every row. */
const namesWithoutPage = remembered((id): string[] => {
  const name = pagelessName(id);
  return name === undefined ? [] : [foldName(name), foldName(displayName(name))];
});
