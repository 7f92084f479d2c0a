/** An ancient text that Wikipedia names for a statement. At least one of `author` and `work` is set. */
export interface AncientSource {
  /** Under one spelling on every page: "Hesiod". */
  author?: string;
  /** Under one spelling on every page: "Theogony". */
  work?: string;
  /** Where in the work, as the page gives it: "886", "3.10.4". */
  place?: string;
  /** Only a footnote names it, so it bears the sentence out without making it one version among several. */
  isFootnote?: boolean;
}

/** The ancient texts named for one sentence, which is `text.slice(start, end)` of its passage or paragraph. */
export interface Attribution {
  start: number;
  end: number;
  /** Never empty; those that the sentence itself names come first. */
  sources: AncientSource[];
}

/** "Hesiod, Theogony 886" */
export function citeAncient({ author, work, place }: AncientSource): string {
  return [[author, work].filter(Boolean).join(', '), place].filter(Boolean).join(' ');
}

/** As it reads after "according to", and the heading under which versions are grouped: "Hesiod", "the Rigveda". */
export function tellerOf({ author, work }: AncientSource): string {
  return author ?? `the ${work}`;
}

/** The ancient texts named for the sentences that a verbatim quote of the text touches. */
export function ancientSourcesOf(
  { text, attributions = [] }: { text: string; attributions?: Attribution[] },
  quote: string,
): AncientSource[] {
  const from = text.indexOf(quote);
  if (from < 0) return [];
  const touched = attributions.filter(({ start, end }) => start < from + quote.length && end > from);
  return distinctSources(touched.flatMap(({ sources }) => sources));
}

export function distinctSources(sources: AncientSource[]): AncientSource[] {
  return sources.filter((one, at) => sources.findIndex((other) => citeAncient(other) === citeAncient(one)) === at);
}
