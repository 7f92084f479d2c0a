import { ATTRIBUTE_KINDS, type Attribute } from '../../lore/attribute.js';
import type { Entry } from '../../lore/entry.js';
import { BEINGS } from '../../lore/relation-kinds.js';
import { foldName } from '../../text/names.js';
import type { Article } from '../article/article.js';
import { sectionUrl } from '../article/section-url.js';
import type { Finding } from './finding.js';
import { findInInfobox } from './from-infobox.js';
import { findInProse } from './from-prose.js';
import { withoutGloss } from './values.js';

/** Gives the id of the entry that a linked title leads to, if it leads to one. */
export type ResolveLink = (title: string) => string | undefined;

const MAX_OF_A_KIND = 12;
const MAX_QUOTES = 3;
/** Ten times what the fullest page states. Each finding is compared with those before it. */
const MAX_FINDINGS = 400;

/** What a page states of its own subject: its symbols, weapons, home and the like. The best attested come first. */
export function readAttributes(article: Article, entry: Entry, resolveLink: ResolveLink): Attribute[] {
  // A group's infobox mixes what belongs to each of its members.
  if (!BEINGS.includes(entry.type)) return [];
  const attributes: Attribute[] = [];
  for (const finding of [...findInInfobox(article), ...findInProse(article, entry)].slice(0, MAX_FINDINGS)) {
    const { kind, value, quote, heading } = finding;
    const same = attributes.find((known) => known.kind === kind && isSameThing(known, finding));
    const attribute = same ?? { kind, value, evidence: [] };
    if (!same) attributes.push(attribute);
    const entryId = resolveValue(finding, resolveLink);
    if (entryId && entryId !== entry.id) attribute.entryId ??= entryId;
    if (attribute.evidence.length < MAX_QUOTES && attribute.evidence.every((known) => known.quote !== quote))
      attribute.evidence.push({ quote, url: sectionUrl(entry.url, heading), page: entry.title });
  }
  const ranked = attributes.toSorted((a, b) => b.evidence.length - a.evidence.length);
  const kept = new Set(
    ATTRIBUTE_KINDS.flatMap((kind) => ranked.filter((each) => each.kind === kind).slice(0, MAX_OF_A_KIND)),
  );
  return ranked.filter((attribute) => kept.has(attribute));
}

/** Prose says again what the infobox said, in more words or fewer: "smith's hammer", "Hammer". The items of one list differ. */
function isSameThing(known: Attribute, { value, quote }: Finding): boolean {
  const [before, now] = [keyOf(withoutGloss(known.value)), keyOf(withoutGloss(value))];
  if (before === now) return true;
  if (known.evidence.some((evidence) => evidence.quote === quote)) return false;
  const isDescribed = !/ (?:drawn|pulled) /.test(now) && now.endsWith(` ${before}`);
  const parts = known.value.split(/ and | ?[()]/).map(keyOf);
  return isDescribed || parts.some((part) => part === now || part.endsWith(` ${now}`));
}

function keyOf(value: string): string {
  return foldName(value).replace(/s\b| trees?$/g, '');
}

/** The link must show the whole value: "Name's hermitage" is not Name. In text with no links, a name stands for one. */
function resolveValue({ value, line: { text, links } }: Finding, resolveLink: ResolveLink): string | undefined {
  const name = withoutGloss(value);
  if (links.length === 0) return /^\p{Lu}/u.test(name) ? resolveLink(name) : undefined;
  const link = links.find(({ start, end }) => text.slice(start, end).replace(/^the /i, '') === name);
  return link && resolveLink(link.target);
}
