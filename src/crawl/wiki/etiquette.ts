const CRAWLER_VERSION = '1.0';

export interface WikiSettings {
  apiUrl: string;
  /** How Wikimedia can reach the operator: an e-mail address or a page. */
  contact?: string;
}

export interface Pace {
  /** Between the starts of two requests. */
  gapMs: number;
  /** Before the first retry; it doubles with each one. */
  backoffMs: number;
  advice?: string;
}

/** Wikimedia allows 10 requests a minute without a contact and 200 with one. Some are left for live look-ups. */
export function paceFor({ apiUrl, contact }: WikiSettings): Pace {
  if (/^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(new URL(apiUrl).hostname)) return { gapMs: 0, backoffMs: 100 };
  if (contact?.trim()) return { gapMs: 350, backoffMs: 4000 };
  return {
    gapMs: 7000,
    backoffMs: 7000,
    advice:
      'Wikipedia allows 10 requests a minute to crawlers that name no contact. Set WIKI_CONTACT to your e-mail address to crawl 20 times as fast.',
  };
}

export function userAgent(contact: string | undefined): string {
  // A header holds only printable ASCII.
  const printable = contact?.trim().replace(/[^ -~]+/g, (text) => encodeURIComponent(text));
  return `Promptheon/${CRAWLER_VERSION} (${printable || 'no contact given'}) Node.js/${process.versions.node}`;
}
