const FEW_WORDS = /^\p{L}[\p{L}' -]{1,30}$/u;
const GENERIC =
  /\b(?:relat|associat|connect|link|mention|similar|appear|deit|gods?\b|goddess|other|unknown|none|together|along)/i;

/** Whether a model's label fits on an edge, and says more than that there is one. */
export function isSpecificLabel(label: string): boolean {
  return FEW_WORDS.test(label.trim()) && !GENERIC.test(label);
}
