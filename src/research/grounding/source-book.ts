import { createHash } from 'node:crypto';
import { ancientSourcesOf } from '../../lore/ancient-source.js';
import type { Entry } from '../../lore/entry.js';
import type { Evidence } from '../../lore/evidence.js';
import type { Passage } from '../../lore/passage.js';
import type { Relation } from '../../lore/relation.js';
import type { Library } from '../../search/library/library.js';
import { foldName } from '../../text/names.js';
import type { Source } from '../answer.js';
import type { PageEdition } from './reference.js';

export type Excerpt = Pick<Source, 'title' | 'url' | 'quote'> & PageEdition & Pick<Evidence, 'ancientSources'>;

/** Every piece of text retrieved for one question, under the short id by which an answer cites it. */
export class SourceBook {
  private readonly excerpts = new Map<string, Excerpt>();
  private readonly glosses = new Map<string, Set<string>>();

  constructor(private readonly library: Library) {}

  /**
   * Gives the citation, such as `[s1k9x2]`. It is a hash, so parallel calls and a retry all get the same one. `gloss`
   * is what a tool says beside the quote, which an answer may repeat under the same citation.
   */
  cite(excerpt: Excerpt, gloss?: string): string {
    // Without the host, so that recorded replies can be replayed on any copy of the wiki.
    const place = excerpt.url.replace(/^\w+:\/\/[^/]*/, '');
    const hash = createHash('sha1').update(`${place}\n${excerpt.quote}`).digest().readUInt32BE();
    const id = `s${(hash % 36 ** 5).toString(36).padStart(5, '0')}`;
    this.excerpts.set(id, excerpt);
    if (gloss) this.glosses.set(id, (this.glosses.get(id) ?? new Set<string>()).add(gloss));
    return `[${id}]`;
  }

  citeDeity({ title, url, summary }: Entry, gloss?: string): string {
    return this.cite({ title, url, quote: summary, ...this.editionOf(title) }, gloss);
  }

  citeEvidence({ page, url, quote, ancientSources }: Evidence, gloss?: string): string {
    return this.cite({ title: page, url, quote, ancientSources, ...this.editionOf(page) }, gloss);
  }

  citeRelation({ evidence: [best] }: Relation, gloss?: string): string {
    return best ? this.citeEvidence(best, gloss) : '';
  }

  citePassage(title: string, passage: Passage, quote = passage.text): string {
    const ancientSources = ancientSourcesOf(passage, quote);
    return this.cite({ title, url: passage.url, quote, ancientSources, ...this.editionOf(title) }, passage.section);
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

  /** A page that is no entry, such as a list of deities, has no revision in the index. The starter set has none at all. */
  private editionOf(title: string): PageEdition {
    const { catalog, info } = this.library;
    const revision = catalog.names.exact(foldName(title)).find((entry) => entry.title === title)?.revision;
    return {
      revision: revision || undefined,
      otherWiki: info.otherWiki,
      accessed: info.checkedAt.slice(0, 'yyyy-mm-dd'.length),
    };
  }
}
