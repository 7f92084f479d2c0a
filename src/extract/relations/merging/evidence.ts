import type { Evidence } from '../../../lore/evidence.js';
import { pagelessName } from '../../../lore/relation.js';
import type { Bond } from '../../../lore/relation-kinds.js';
import { displayName } from '../../../text/names.js';
import { citationsIn, isAncientName } from '../../citing/citations.js';
import type { Statement } from '../claim.js';
import type { Directory } from '../naming/directory.js';

const MOST_EVIDENCE = 3;
/** This many more characters cost a quote as much as leaving one of the two to a pronoun. */
const CHARACTERS_A_POINT = 80;
/** Each outweighs all the lesser points. With the second, one citation serves a whole group. */
const LABEL_POINTS = 10;
const USUAL_LIST_POINTS = 10;
/** A child's own page that names both parents is worth a longer sentence. */
const BOTH_PARENTS_POINTS = 1.5;
/** A lead or an infobox gives the usual account, which settles a tie with the body. */
const OPENING_POINTS = 0.5;

/** The statements that tell a fact best: those that bear out its label, are flat, name both people and are short. */
export function bestEvidence(statements: Statement[], bond: Bond, directory: Directory): Evidence[] {
  const clarity = (statement: Statement): number => {
    const { source, target, evidence, place, pageId } = statement;
    const named = [source, target].filter(({ id }) => {
      const name = directory.byId.get(id)?.name ?? displayName(pagelessName(id) ?? '');
      return (place === 'infobox' && id === pageId) || evidence.quote.includes(name);
    });
    return (
      (statement.bond === bond ? LABEL_POINTS : 0) +
      (statement.list?.rank === 0 ? USUAL_LIST_POINTS : 0) +
      (statement.account?.length === 2 && pageId === target.id ? BOTH_PARENTS_POINTS : 0) +
      (statement.isFirstHand ? 1 : 0) +
      (place === 'body' ? 0 : OPENING_POINTS) -
      (statement.tradition ? 1 : 0) +
      named.length -
      evidence.quote.length / CHARACTERS_A_POINT
    );
  };
  return statements
    .toSorted((a, b) => clarity(b) - clarity(a))
    .slice(0, MOST_EVIDENCE)
    .map(({ evidence, tradition }) => (tradition ? { ...evidence, tradition: withArticle(tradition) } : evidence));
}

/** A title as it reads after "according to". */
function withArticle(tradition: string): string {
  const isTitle = isAncientName(tradition) && citationsIn(tradition)[0]?.source.work !== undefined;
  return isTitle ? `the ${tradition}` : tradition;
}
