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

  /** Gives the citation, such as `[s1k9x2]`. It is a hash, so parallel calls and a retry all get the same one. */
  cite(excerpt: Excerpt): string {
    const hash = createHash('sha1').update(`${excerpt.url}\n${excerpt.quote}`).digest().readUInt32BE();
    const id = `s${(hash % 36 ** 5).toString(36).padStart(5, '0')}`;
    this.excerpts.set(id, excerpt);
    return `[${id}]`;
  }

  citeDeity({ title, url, summary }: Entry): string {
    return this.cite({ title, url, quote: summary });
  }

  citeEvidence({ page, url, quote }: Evidence): string {
    return this.cite({ title: page, url, quote });
  }

  citeRelation({ evidence: [best] }: Relation): string {
    return best ? this.citeEvidence(best) : '';
  }

  citePassage(title: string, { url, text }: Passage, quote = text): string {
    return this.cite({ title, url, quote });
  }

  get(id: string): Excerpt | undefined {
    return this.excerpts.get(id.toLowerCase());
  }

  texts(): string[] {
    return [...this.excerpts.values()].map(({ quote }) => quote);
  }
}
