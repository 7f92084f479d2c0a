/** The wiki that a crawl reads. */
export interface Site {
  /** The address of any page, with `$1` for its title. */
  urlPattern: string;
  /** Its name, unless it is Wikipedia or a mirror that goes by that name. */
  otherWiki?: string;
}

const LONGEST_NAME = 60;

export function siteOf(urlPattern: string, sitename = ''): Site {
  const { hostname } = new URL(urlPattern);
  if (sitename ? sitename === 'Wikipedia' : /(?:^|\.)wikipedia\.org$/.test(hostname)) return { urlPattern };
  // It is shown in every answer's credit, where markup must not pass.
  const name = sitename
    .replace(/[^\p{L}\p{M}\p{N}'’-]+/gu, ' ')
    .slice(0, LONGEST_NAME)
    .trim();
  return { urlPattern, otherWiki: name || hostname };
}
