import { createHash } from 'node:crypto';
import type { Entry } from '../../lore/entry.js';
import type { Evidence } from '../../lore/evidence.js';
import type { Passage } from '../../lore/passage.js';
import type { Relation } from '../../lore/relation.js';
import type { Source } from '../answer.js';

export type Excerpt = Pick<Source, 'title' | 'url' | 'quote'>;

/** Every piece of text retrieved for one question, under the short id by which an answer cites it. */
export class SourceBook {
  private readonly excerpts = new Map<string, Excerpt>();
  private readonly glosses = new Map<string, Set<string>>();

  /**
   * Gives the citation, such as `[s1k9x2]`. It is a hash, so parallel calls and a retry all get the same one. `gloss`
   * is what a tool says beside the quote, which an answer may repeat under the same citation.
   */
  cite(excerpt: Excerpt, gloss?: string): string {
    const hash = createHash('sha1').update(`${excerpt.url}\n${excerpt.quote}`).digest().readUInt32BE();
    const id = `s${(hash % 36 ** 5).toString(36).padStart(5, '0')}`;
    this.excerpts.set(id, excerpt);
    if (gloss) this.glosses.set(id, (this.glosses.get(id) ?? new Set<string>()).add(gloss));
    return `[${id}]`;
  }

  citeDeity({ title, url, summary }: Entry, gloss?: string): string {
    return this.cite({ title, url, quote: summary }, gloss);
  }

  citeEvidence({ page, url, quote }: Evidence, gloss?: string): string {
    return this.cite({ title: page, url, quote }, gloss);
  }

  citeRelation({ evidence: [best] }: Relation, gloss?: string): string {
    return best ? this.citeEvidence(best, gloss) : '';
  }

  citePassage(title: string, { url, text, section }: Passage, quote = text): string {
    return this.cite({ title, url, quote }, section);
  }

  get(id: string): Excerpt | undefined {
    return this.excerpts.get(id.toLowerCase());
  }

  glossesOf(id: string): string[] {
    return [...(this.glosses.get(id) ?? [])];
  }

  ids(): string[] {
    return [...this.excerpts.keys()];
  }

  texts(): string[] {
    return [...this.excerpts.values()].map(({ quote }) => quote);
  }
}
