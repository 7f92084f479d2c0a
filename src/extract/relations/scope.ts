import type { Article, Paragraph, Section } from '../article/article.js';

/** Sections about later fiction or about namesakes, whose families are not the entry's. */
const OTHER_SECTION =
  /popular culture|^(?:in )?(?:the arts|music|film)\b|^modern$|modern (?:culture|influence|media|literature)|in (?:fiction|film|media)|games|comics|television|namesake|homonym|^other (?:characters|figures|uses)|neo-?pagan|wicca/i;
/** Words that show a paragraph to be about such a retelling, or one that turns the gods into mortal kings. */
const RETELLING =
  /\b(?:films?|movie|television|TV|novels?|video game|comics?|manga|anime|masque|(?:fantasy|book|animated) series|euhemeri[sz]\w+)\b/;
/** A page without headings is all lead, but only its opening has a lead's authority. */
const LONGEST_LEAD = 5;

export interface Stretch {
  paragraph: Paragraph;
  heading: string;
  place: 'lead' | 'body';
}

export function sectionsInScope({ sections }: Article): Section[] {
  return sections.filter(({ heading }) => !OTHER_SECTION.test(heading));
}

/** The paragraphs that tell the myths. */
export function paragraphsInScope(article: Article): Stretch[] {
  return sectionsInScope(article).flatMap(({ heading, paragraphs }) =>
    paragraphs.flatMap((paragraph, at): Stretch[] => {
      const place = heading === '' && at < LONGEST_LEAD ? 'lead' : 'body';
      return place === 'body' && RETELLING.test(paragraph.text) ? [] : [{ paragraph, heading, place }];
    }),
  );
}
