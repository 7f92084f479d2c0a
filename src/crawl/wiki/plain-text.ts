import { decodeHTMLStrict } from 'entities';

/** The words of a piece of HTML, on one line. */
export function plainText(html: string): string {
  return decodeHTMLStrict(html.replace(/<[^<>]*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();
}
