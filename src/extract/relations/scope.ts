import { sentenceSpans } from '../../text/sentences.js';
import type { Article, LinkedText, Paragraph, Section } from '../article/article.js';
import { LONGEST_SENTENCE, sliceText } from './prose.js';

/** Sections about later fiction or about namesakes, whose families are not the entry's. */
const OTHER_SECTION =
  /popular culture|^(?:in )?(?:the arts|music|film)\b|^modern$|modern (?:culture|influence|media|literature)|in (?:fiction|film|media)|games|comics|television|namesake|homonym|^other (?:characters|figures|uses)|neo-?pagan|wicca/i;
/** Words that show a paragraph to be about such a retelling, or one that turns the gods into mortal kings. */
const RETELLING =
  /\b(?:films?|movie|television|TV|novels?|video game|comics?|manga|anime|masque|opera|chivalric|(?:fantasy|book|animated|\p{Lu}\p{L}+) series|euhemeri[sz]\w+)\b/u;
/** A page without headings is all lead, but only its opening has a lead's authority. */
const LONGEST_LEAD = 5;

type Sentence = Omit<Stretch, 'paragraph'> & { sentence: LinkedText };

interface Stretch {
  paragraph: Paragraph;
  heading: string;
  place: 'lead' | 'body';
}

export function sectionsInScope({ sections }: Article): Section[] {
  return sections.filter(({ heading }) => !OTHER_SECTION.test(heading));
}

/** Several readers go through one article, so it is sifted once. */
const sifted = new WeakMap<Article, Stretch[]>();

/** The paragraphs that tell the myths. */
export function paragraphsInScope(article: Article): readonly Stretch[] {
  const stretches = sifted.get(article) ?? sift(article);
  sifted.set(article, stretches);
  return stretches;
}

function sift(article: Article): Stretch[] {
  return sectionsInScope(article).flatMap(({ heading, paragraphs }) =>
    paragraphs.flatMap((paragraph, at): Stretch[] => {
      const place = heading === '' && at < LONGEST_LEAD ? 'lead' : 'body';
      return place === 'body' && RETELLING.test(paragraph.text) ? [] : [{ paragraph, heading, place }];
    }),
  );
}

/** The sentences of running prose that hold the cue, and with `isLeadWhole` every sentence of the lead. */
export function sentencesInScope(article: Article, cue: RegExp, isLeadWhole = false): Sentence[] {
  return paragraphsInScope(article).flatMap(({ paragraph, heading, place }) => {
    const isWanted = ({ text }: LinkedText): boolean => (isLeadWhole && place === 'lead') || cue.test(text);
    if (paragraph.kind || !isWanted(paragraph)) return [];
    return sentenceSpans(paragraph.text)
      .map(({ start, end }) => ({ sentence: sliceText(paragraph, start, end), heading, place }))
      .filter(({ sentence }) => sentence.text.length <= LONGEST_SENTENCE && isWanted(sentence));
  });
}
