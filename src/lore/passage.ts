import type { Attribution } from './ancient-source.js';

/** A run of whole sentences from one section, short enough for the embedding model's window. */
export interface Passage {
  /** `<deity id>#<position>`. */
  id: string;
  entryId: string;
  /** From 0, in the order of the article. */
  position: number;
  /** The section's heading; empty for the lead, "Infobox" for the infobox. */
  section: string;
  text: string;
  /** Links to the section. */
  url: string;
  /** For each sentence that has an ancient source, in order. Never empty, and absent before format 3. */
  attributions?: Attribution[];
}

export function passageId(entryId: string, position: number): string {
  return `${entryId}#${position}`;
}
