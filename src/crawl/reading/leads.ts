import type { Article } from '../../extract/article/article.js';
import { isOffLimits, speaksOfDeities } from '../survey/title-rules.js';

const KIN_FIELD = /parent|father|mother|consort|spouse|sibling|brother|sister|child|offspring|equivalent\d*$/;
const MAX_RELATIVES = 100;
const MAX_NAMED = 40;
const CALLED_DEITY_BEFORE = /\b(?:god|goddess|deity)(?: of [a-z ]{1,25})?,? \(?$/;
const CALLED_DEITY_AFTER = /^(?:, | \(| [-–] )(?:the |an? )?(?:[\p{L}-]+ )?(?:god|goddess|deity)\b/u;
const MAX_MEANINGS = 12;

/** Where a deity's page leads to other deities, whom no list may have. */
export function deitiesLinkedFrom(article: Article): string[] {
  return [...new Set([...relativesOf(article), ...namedAsDeities(article)])];
}

/** Links that the prose calls a deity, as in "the god Name" and "Name, the sun god". */
function namedAsDeities({ sections }: Article): string[] {
  const targets = sections
    .flatMap(({ paragraphs }) => paragraphs)
    .flatMap(({ text, links }) =>
      links.filter(
        ({ start, end }) =>
          /^\p{Lu}/u.test(text.slice(start, end)) &&
          (CALLED_DEITY_BEFORE.test(text.slice(Math.max(0, start - 45), start)) ||
            CALLED_DEITY_AFTER.test(text.slice(end, end + 45))),
      ),
    )
    .map(({ target }) => target);
  return [...new Set(targets)].slice(0, MAX_NAMED);
}

function relativesOf({ infobox }: Article): string[] {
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
