import { UserError } from '../base/errors.js';
import type { Entry } from '../lore/entry.js';
import { FORMAT_VERSION, type IndexInfo, type IndexRecord, type Publication } from './store.js';

/** Checks and counts the records of one publication, by the same rules for every store. */
export interface Ledger {
  /** Throws on a record that would make the index inconsistent. */
  admit(record: IndexRecord): void;
  entry(id: string): Entry;
  /** Zero until a vector has been seen. */
  dimensions(): number;
  info(version: string): IndexInfo;
}

export function openLedger({ source, embeddingModel, partial, dates }: Publication): Ledger {
  const entries = new Map<string, Entry>();
  const passageIds = new Set<string>();
  let relations = 0;
  let dimensions = 0;

  function entry(id: string): Entry {
    return entries.get(id) ?? refuse(`a passage comes before its entry ${quoted(id)}`);
  }

  function admitVector(vector: Float32Array | undefined): void {
    if (!vector) return;
    if (embeddingModel === null) refuse('it has vectors but names no embedding model');
    dimensions ||= vector.length;
    if (vector.length === 0 || vector.length !== dimensions) refuse('its vectors differ in length');
  }

  return {
    entry,
    dimensions: () => dimensions,
    admit(record): void {
      if (record.kind === 'entry') {
        if (entries.has(record.entry.id)) refuse(`the entry ${quoted(record.entry.id)} comes twice`);
        entries.set(record.entry.id, record.entry);
        admitVector(record.vector);
      } else if (record.kind === 'passage') {
        entry(record.passage.entryId);
        if (passageIds.has(record.passage.id)) refuse(`the passage ${quoted(record.passage.id)} comes twice`);
        passageIds.add(record.passage.id);
        admitVector(record.vector);
      } else if (record.kind === 'relation') relations++;
    },
    info(version): IndexInfo {
      const deities = [...entries.values()].filter(({ type }) => type === 'deity').length;
      const now = new Date().toISOString();
      return {
        formatVersion: FORMAT_VERSION,
        version,
        source,
        embeddingModel,
        ...(partial && { partial }),
        publishedAt: dates?.publishedAt ?? now,
        checkedAt: dates?.checkedAt ?? now,
        counts: { deities, entries: entries.size, passages: passageIds.size, relations },
      };
    },
  };
}

export function givesWay(publication: Publication, current: IndexInfo | undefined): current is IndexInfo {
  return publication.unlessCrawled === true && current?.source === 'wikipedia';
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
