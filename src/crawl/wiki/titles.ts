const MAX_TITLE_BYTES = 255;
const OTHER_NAMESPACE =
  /^(?:(?:talk|user|wikipedia|file|image|media|mediawiki|template|help|category|portal|draft|module|special)(?: talk)?|wp|wikt|wiktionary|commons|wikisource|doi|[a-z]{1,2}):/i;

/** A link's target as MediaWiki stores it, without its fragment. */
export function normaliseTitle(target: string): string {
  const title = target
    .replace(/#.*/s, '')
    .replace(/[\s_]+/g, ' ')
    .replace(/^[ :]+/, '')
    .trim()
    .normalize('NFC');
  return title.replace(/^./u, (first) => (first.toUpperCase().length === first.length ? first.toUpperCase() : first));
}

export function isArticleTitle(title: string): boolean {
  return (
    /^[^|<>[\]{}\p{Cc}]+$/u.test(title) && !OTHER_NAMESPACE.test(title) && Buffer.byteLength(title) <= MAX_TITLE_BYTES
  );
}

export function pageUrl(pattern: string, title: string): string {
  const path = encodeURIComponent(title.replaceAll(' ', '_')).replace(/%(?:2C|2F|3A)/g, decodeURIComponent);
  return pattern.replace('$1', () => path);
}
