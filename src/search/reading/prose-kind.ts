const PAST = /\b(?:\w{3,}ed|gave|took|stole|sent|made|came|went|fell|slew|told|saw|became|when|then|after)\b/g;
/** How a page comments on a myth: it dates, names scholars and speaks in the present. It tells one in the past. */
const COMMENT =
  /\d+|\b(?:is|are|has|have) (?:\w+ly |been |often |also )?\w+(?:ed|n)\b|\b(?:scholar|centur|cult|temple)/gi;
const RECEPTION = /popular culture|modern|media|fiction|games|film|literature|music|\bart/i;
const MODERN_YEAR = /\b(?:1[5-9]|20)\d\d\b(?! BC)/;
/** A sentence of pure narrative has about this many such words in a hundred characters. */
const EVENTS_IN_NARRATIVE = 2.5;

/** From -1 for commentary to 1 for the telling of events. */
export function narrativeOf(text: string): number {
  const events = (text.match(PAST)?.length ?? 0) - 2 * (text.match(COMMENT)?.length ?? 0);
  return Math.max(-1, Math.min(1, (100 * events) / (text.length || 1) / EVENTS_IN_NARRATIVE));
}

/** True of a section on what later ages made of a myth. */
export function isReception(heading: string, opening = ''): boolean {
  return RECEPTION.test(heading) || MODERN_YEAR.test(opening);
}
