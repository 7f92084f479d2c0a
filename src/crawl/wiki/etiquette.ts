const CRAWLER_VERSION = '1.0';
/** What Wikimedia's front servers look for in a User-Agent: an e-mail address, a page, and two ways to name a user. */
const CONTACT_FORMS = [
  /[\w.+-]@[\w-]*[a-z][\w-]*\.[a-z]{2}/i,
  /https?:\/\/[\w/.%-]/,
  /\([a-zA-Z\d]+:[a-zA-Z\d-]+; [Uu]ser:[\w\s.()-]+\)/,
  /\[\[[Uu]ser:[\w\s.()-]+\]\]/,
];
const MAX_AGENT_LENGTH = 512;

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
  if (contact && !contactProblem(contact)) return { gapMs: 350, backoffMs: 4000 };
  return {
    gapMs: 7000,
    backoffMs: 7000,
    advice:
      'Wikipedia allows 10 requests a minute to crawlers that name no contact. Set WIKI_CONTACT to your e-mail address to crawl 20 times as fast.',
  };
}

/** Undefined for a contact that Wikimedia counts as one; otherwise what to give instead. */
export function contactProblem(contact: string): string | undefined {
  const agent = userAgent(contact);
  if (agent.length > MAX_AGENT_LENGTH) return 'is too long: Wikimedia ignores a User-Agent of over 512 characters';
  return CONTACT_FORMS.some((form) => form.test(agent))
    ? undefined
    : 'is no contact that Wikimedia counts. Give an e-mail address, an http(s):// address, "[[User:Name]]" or "wikipedia:en; User:Name"';
}

export function userAgent(contact: string | undefined): string {
  // A header holds only printable ASCII.
  const printable = contact?.trim().replace(/[^ -~]+/g, (text) => encodeURIComponent(text));
  return `Promptheon/${CRAWLER_VERSION} (${printable || 'no contact given'}) Node.js/${process.versions.node}`;
}
