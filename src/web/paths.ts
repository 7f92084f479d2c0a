// Relative to the site's home, which every page names as its base, so that the site can live under a path.

export const answerPath = (key: string): string => `answers/${key}`;
export const entryPath = (id: string): string => `entries/${encodeURIComponent(id)}`;
export const pantheonPath = (culture: string): string => `pantheons/${encodeURIComponent(culture)}`;
export const chainPath = (from: string, to: string): string =>
  `chains/${encodeURIComponent(from)}/${encodeURIComponent(to)}`;
