import type { Stated } from './finding.js';
import { MONTH, NAME } from './values.js';

const NAMES = `((?:the )?${NAME}(?:(?:,? and |, )(?:the )?${NAME})*)(?=[,.;:]|$| (?:is|was|were|on|in|at|held|which)\\b)`;
const FOR_SUBJECT = "(?:(?:in hono?u?r of|dedicated to|hono?u?ring) §(?!')|in §'s hono?u?r)";
const FESTIVAL = '(?:[a-z]+ ){0,2}festivals?(?: day)?';
const CALLED = ',? (?:called|named|known as) ';

/** Each captures the names. As in the other statements, "§" is the page's subject. */
const STATEMENTS = [
  `(?:§'s ${FESTIVAL}|[Ff]estivals? (?:held )?(?:${FOR_SUBJECT}|of §))(?:${CALLED}|, | (?:is|was|are|were|included?s?) (?:called )?)${NAMES}`,
  `§'s ${FESTIVAL} (?:of )?${NAMES}`,
  `festival${CALLED}${NAMES} (?:is|was) (?:held|celebrated) (?:[^,;]{0,30} )?${FOR_SUBJECT}`,
  `^(?:The )?(${NAME})(?:,| is| was) (?:§'s ${FESTIVAL}|(?:an?|the) ${FESTIVAL} (?:of §(?!')|(?:[^,;]{0,30} )?${FOR_SUBJECT}))`,
  `^§ (?:is|was) (?:[a-z]+ )?(?:hono?u?red|celebrated|worshipp?ed) (?:at|in|during|with) the ${FESTIVAL}(?: of |${CALLED})${NAMES}`,
].map((source) => new RegExp(source, 'gu'));

const NO_NAME = new RegExp(`^(?:${MONTH}|This|That|It|There|Another)$`);

/** The named festivals that a sentence says are the subject's. */
export function readFestivals(sentence: string): Stated[] {
  if (!/festival/i.test(sentence)) return [];
  return STATEMENTS.flatMap((statement) => [...sentence.matchAll(statement)])
    .flatMap(([, names = '']) => names.split(/,? and |, /))
    .map((name) => name.replace(/^the /, ''))
    .filter((name) => !NO_NAME.test(name))
    .map((value) => ({ kind: 'festival', value }));
}
