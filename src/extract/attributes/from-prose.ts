import type { Entry } from '../../lore/entry.js';
import { DENIALS, DISCLAIMERS } from '../../text/negation.js';
import type { Article } from '../article/article.js';
import { speaksOfFiction } from '../classify/metadata.js';
import { paragraphsInScope } from '../relations/scope.js';
import { readFestivals } from './festivals.js';
import type { Finding } from './finding.js';
import { subjectMarker } from './mark-subject.js';
import { readStatements } from './statements.js';

/** Most paragraphs state no attribute, and this is far cheaper than reading them. */
const CUE =
  /symbol|attribute|emblem|sacred|weapon|mount\b|vahana|vehicle|steed|abode|home|hall|dwell|resid|\blive|born|birthplace|[Ff]estival|wield|armed|depicted|portrayed|shown|represented|possesses|owns|\brid(?:es|ing)|\b(?:[Hh]is|[Hh]er|s) [a-z]+,? (?:named |called )?\p{Lu}/u;
const HEDGES = ['if', 'whether', 'may', 'might', 'could', 'would', 'perhaps', 'possibly', 'probably'];
/** In lower case or at the start, so that the month of May is no hedge. */
const WORD = /(?:^[A-Z]|\b)[a-z]+\b/g;
const DOUBTS = new Set([...DENIALS, ...DISCLAIMERS, ...HEDGES]);
const LAST_SIDE_CLAUSE = /^(.*[^,]),? (?:which|who|that|because|where) /;

export function findInProse(article: Article, entry: Entry): Finding[] {
  const markSubject = subjectMarker(article, entry);
  return paragraphsInScope(article)
    .filter(({ paragraph }) => CUE.test(paragraph.text))
    .flatMap(({ paragraph: line, heading, place }) =>
      markSubject(line.text, place === 'lead').flatMap(({ quote, marked }) => {
        if (!marked.includes('§') || speaksOfFiction(quote)) return [];
        const sure = surePart(marked);
        return [...readStatements(sure), ...readFestivals(sure)].map((stated) => ({ ...stated, quote, line, heading }));
      }),
    );
}

/** A doubt in a side clause leaves the rest standing: "§ rides a ship, which could be folded". */
function surePart(sentence: string): string {
  const doubt = [...sentence.matchAll(WORD)].find(([word]) => DOUBTS.has(word.toLowerCase()));
  return doubt ? (LAST_SIDE_CLAUSE.exec(sentence.slice(0, doubt.index))?.[1] ?? '') : sentence;
}
