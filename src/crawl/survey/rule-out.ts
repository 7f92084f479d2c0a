import { cannotBeEntry, soundsMythic } from '../../extract/classify/metadata.js';
import { isOverviewTitle } from '../../extract/classify/overview.js';
import { ANY_KIN } from '../../lore/kin-words.js';
import type { PageInfo } from '../wiki/page-source.js';
import { isOffLimits, speaksOfDeities } from './title-rules.js';

const MUNDANE_TITLE =
  /^\d+(?:s|(?:st|nd|rd|th) century)?(?: BCE?)?$| (?:languages?|alphabet|[Dd]ynasty|Empire|Museum|University)$|\(identifier\)$/;
const MUNDANE_DESCRIPTION =
  /\b(?:country|continent|city|town|village|municipality|capital|province|district|region|island|archaeological site|planet|satellite|asteroid|species|genus|language|ethnic group|film|novel|book|album|poem|poet|historian|writer|author|scholar|philosopher|university|museum)\b/i;
const SACRED =
  /relig|divin|sacred|spirit|personif|primordial|supernatural|celestial|being|figure|creat(?:or|ure)|avatar|incarnation|manifestation|epithet|aspect|form of|nymph|titan|giant|muse\b|demon|daimon|orisha|\bl[ow]a\b|kami|buddh|bodhisattva|hindu|vedic|shinto|tao|zoroastr|vod[ou]|pagan|same term/i;
const KIN = new RegExp(String.raw`\b${ANY_KIN}\b`, 'i');

/** True where a page cannot be an entry, going by its title and short description alone. */
export function isRuledOut(page: PageInfo, isListed: boolean): boolean {
  const { title, description } = page;
  if (isOverviewTitle(title)) return isOffLimits(title);
  if (cannotBeEntry(title) || isOffLimits(title) || MUNDANE_TITLE.test(title)) return true;
  // Of the pages that a list merely mentions, any description with nothing sacred in it is enough.
  return isListed ? isMundane(page) : description !== undefined && !soundsSacred(description);
}

export function isMundane({ description = '' }: PageInfo): boolean {
  return MUNDANE_DESCRIPTION.test(description) && !soundsSacred(description);
}

function soundsSacred(description: string): boolean {
  return (
    speaksOfDeities(description) ||
    soundsMythic(description) ||
    SACRED.test(description) ||
    KIN.test(description) ||
    /^(?:none)?$/i.test(description)
  );
}
