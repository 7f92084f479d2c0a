import type { Article } from '../article/article.js';
import { isOffLimits, speaksOfDeities } from '../survey/title-rules.js';

const KIN_FIELD = /parent|father|mother|consort|spouse|sibling|brother|sister|child|offspring|equivalent\d*$/;
const MAX_RELATIVES = 100;
const MAX_MEANINGS = 12;

export function relativesOf({ infobox }: Article): string[] {
  const links = infobox.filter(({ key }) => KIN_FIELD.test(key)).flatMap((field) => field.links);
  return [...new Set(links.map(({ target }) => target))].slice(0, MAX_RELATIVES);
}

/** The options of a disambiguation page that could be a deity. */
export function meaningsOf({ sections }: Article): string[] {
  const options = sections.flatMap(({ heading, paragraphs }) =>
    paragraphs.flatMap(({ text, links: [link] }) =>
      link ? [{ target: link.target, words: `${heading} ${link.target} ${text}` }] : [],
    ),
  );
  const divine = options.filter(
    ({ words }) => !isOffLimits(words) && (speaksOfDeities(words) || /mytholog/i.test(words)),
  );
  return [...new Set(divine.map(({ target }) => target))].slice(0, MAX_MEANINGS);
}
