/** A question without what a chat client or a paste put around it. */
export interface CleanQuestion {
  /** To be answered: the words between spoiler bars are kept. Empty if nothing is left. */
  text: string;
  /** For a title or a thread's name, which cannot hide anything: a spoiler is blanked out. */
  shown: string;
  hasSpoiler: boolean;
}

/** Overrides, embeddings and isolates, which can show text in another order than it is read. */
const DIRECTION_CONTROLS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;
/** Discord's mentions of members, roles, channels and commands, its custom emoji and its timestamps. */
const DISCORD_TAGS = /<(?:@[!&]?|#|a?:\w+:|\/[^:<>]{1,100}:|t:-?)\d+(?::\w)?>/g;
const MASKED_LINK = /\[([^[\]]{0,200})\]\(<?https?:\/\/(?:[^\s()]|\([^\s()]*\))*\)/gi;
/** It may hold brackets in pairs, and does not end in the sentence's punctuation. */
const ADDRESS =
  /<?\b(?:https?:\/\/|www\.|(?:\w{2,12}\.){1,2}wikipedia\.org\/)(?:[^\s()<>|]|\([^\s()]*\))*(?<![.,;:!?'"*~])>?/gi;
const STRUCK_OUT = /~~.+?~~/g;
const SPOILER = /\|\|(.+?)\|\|/g;
const EMPHASIS = /(?<![\p{L}\p{N}])(\*{1,3}|_{1,3}|`{1,3})(?=\S)(.+?)(?<=\S)\1(?![\p{L}\p{N}])/gu;
const BLANKED = '[spoiler]';

/** Also for a name. A Wikipedia address becomes its title, any other is dropped, and punctuation stays as typed. */
export function cleanQuestion(typed: string): CleanQuestion {
  const plain = typed
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(DIRECTION_CONTROLS, '')
    .replace(DISCORD_TAGS, ' ')
    .replace(MASKED_LINK, '$1')
    .replace(ADDRESS, wikipediaTitle)
    .replace(STRUCK_OUT, ' ')
    .replace(EMPHASIS, '$2');
  const [text, shown] = [tidied(plain.replace(SPOILER, '$1')), tidied(plain.replace(SPOILER, BLANKED))];
  return { text, shown, hasSpoiler: text !== shown };
}

function wikipediaTitle(address: string): string {
  const url = URL.parse(`https://${address.replace(/^<|>$/g, '').replace(/^https?:\/\//i, '')}`);
  if (!url || !/(?:^|\.)wikipedia\.org$/.test(url.hostname)) return '';
  // Read as a query, a bad escape is kept and does not throw.
  const inPath = new URLSearchParams(`title=${/^\/wiki\/(.+)/.exec(url.pathname)?.[1]?.replaceAll('&', '%26') ?? ''}`);
  const title = inPath.get('title') || url.searchParams.get('title') || '';
  return title.replace(DIRECTION_CONTROLS, '').replace(DISCORD_TAGS, '').replaceAll('_', ' ');
}

function tidied(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/^ ?[,:] /, '')
    .trim()
    .normalize('NFC');
}
