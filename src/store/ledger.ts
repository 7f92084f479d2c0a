import { UserError } from '../base/errors.js';
import type { Entry } from '../lore/entry.js';
import { FORMAT_VERSION, type IndexInfo, type IndexRecord, type Publication } from './store.js';

/** Checks and counts the records of one publication, by the same rules for every store. */
export interface Ledger {
  /** Throws on a record that would make the index inconsistent. */
  admit(record: IndexRecord): void;
  /** For an entry that the store copied, with its passages, by means of its own. */
  admitCopy(entry: Entry, copied: { passages: number; dimensions: number }): void;
  entry(id: string): Entry;
  /** Zero until a vector has been seen. */
  dimensions(): number;
  info(version: string): IndexInfo;
}

export function openLedger({ source, otherWiki, embeddingModel, partial, dates }: Publication): Ledger {
  const entries = new Map<string, Entry>();
  const passageIds = new Set<string>();
  let copiedPassages = 0;
  let relations = 0;
  let dimensions = 0;

  function entry(id: string): Entry {
    return entries.get(id) ?? refuse(`a passage comes before its entry ${quoted(id)}`);
  }

  function admitVector(vector: { length: number } | undefined): void {
    if (!vector) return;
    if (embeddingModel === null) refuse('it has vectors but names no embedding model');
    dimensions ||= vector.length;
    if (vector.length === 0 || vector.length !== dimensions) refuse('its vectors differ in length');
  }

  function admitEntry(admitted: Entry, vector: { length: number } | undefined): void {
    if (entries.has(admitted.id)) refuse(`the entry ${quoted(admitted.id)} comes twice`);
    entries.set(admitted.id, admitted);
    admitVector(vector);
  }

  return {
    entry,
    dimensions: () => dimensions,
    admit(record): void {
      if (record.kind === 'entry') admitEntry(record.entry, record.vector);
      else if (record.kind === 'passage') {
        entry(record.passage.entryId);
        if (passageIds.has(record.passage.id)) refuse(`the passage ${quoted(record.passage.id)} comes twice`);
        passageIds.add(record.passage.id);
        admitVector(record.vector);
      } else if (record.kind === 'relation') relations++;
    },
    admitCopy(copy, copied): void {
      admitEntry(copy, { length: copied.dimensions });
      copiedPassages += copied.passages;
    },
    info(version): IndexInfo {
      const deities = [...entries.values()].filter(({ type }) => type === 'deity').length;
      const now = new Date().toISOString();
      return {
        formatVersion: FORMAT_VERSION,
        version,
        source,
        ...(otherWiki && { otherWiki }),
        embeddingModel,
        ...(partial && { partial }),
        publishedAt: dates?.publishedAt ?? now,
        checkedAt: dates?.checkedAt ?? now,
        counts: { deities, entries: entries.size, passages: passageIds.size + copiedPassages, relations },
      };
    },
  };
}

export function givesWay(publication: Publication, current: IndexInfo | undefined): current is IndexInfo {
  return publication.unlessCrawled === true && current?.source === 'wikipedia';
}

/** Carried entries would come from another index than the publisher looked at. */
export function refuseStaleCarrying({ carriesFrom }: Publication, current: IndexInfo | undefined): void {
  if (carriesFrom !== undefined && carriesFrom !== current?.version)
    throw new UserError('The index was replaced during the crawl, so that one was kept. Crawl again.');
}

/** Of the index that serves and the one before it, the one to keep beside this publication. */
export function keptForUndo<Index>({ undoesTo }: Publication, replaced?: Index, previous?: Index): Index | undefined {
  return undoesTo && { replaced, same: previous }[undoesTo];
}

function quoted(id: string): string {
  return JSON.stringify(id.slice(0, 80));
}

function refuse(reason: string): never {
  throw new UserError(`The new index was refused, since ${reason}. The old one is unchanged.`);
}
