import type { Usage } from '../agent/model.js';
import { NO_USAGE } from '../agent/usage.js';
import type { Entry } from '../lore/entry.js';
import type { Relation } from '../lore/relation.js';
import type { Library } from '../search/library/library.js';
import { foldName } from '../text/names.js';
import { SourceBook } from './grounding/source-book.js';
import { ENGLISH_WORDS, type ThreadWords } from './thread-words.js';
import { readName } from './tools/read-name.js';

/** What the tools have found for one question. It outlives a change of driver, so nothing found is lost. */
export class Workspace {
  readonly sources: SourceBook;
  /** Ids of the entries and pageless relatives that a tool returned, in that order: only they may be drawn. */
  readonly found = new Set<string>();
  /** The same ids as each tool returned them, repeats included. */
  readonly trail: string[] = [];
  /** The citations of the passages that tools have given since the model's last turn. */
  readonly justShown = new Set<string>();
  /** Relations that a model labelled, their quotes checked. */
  readonly labelled: Relation[] = [];
  /** For each word that a tool could not take as it stood, what it made of it. A call that holds the word is told. */
  readonly remarks = new Map<string, string>();
  /** Model calls that tools made. */
  toolUsage: Usage = NO_USAGE;
  /** Those of the question's language, where a model will answer in it. */
  words: ThreadWords = ENGLISH_WORDS;
  private readonly findings = new Map<string, Promise<unknown>>();

  constructor(readonly library: Library) {
    this.sources = new SourceBook(library);
  }

  get hasLookedUp(): boolean {
    return this.findings.size > 0;
  }

  /** The entry, of any type, that a tool's argument stands for. It throws for an unknown name. */
  deity(idOrName: string): Entry {
    const { entry, remark } = readName(this.library, idOrName, this.found);
    if (remark) this.remarks.set(idOrName, remark);
    return entry;
  }

  /** The entry whose page this is. */
  entryTitled(title: string): Entry | undefined {
    return this.library.catalog.names.exact(foldName(title)).find((entry) => entry.title === title);
  }

  add(ids: string[]): void {
    for (const id of ids) this.found.add(id);
    this.trail.push(...ids);
  }

  /** Does a look-up once, however often it is asked for. */
  remember<Finding>(key: string, find: () => Promise<Finding>): Promise<Finding> {
    const finding = (this.findings.get(key) as Promise<Finding> | undefined) ?? find();
    this.findings.set(key, finding);
    return finding;
  }
}
