import { statSync } from 'node:fs';
import { refuseNewerFormat } from '../errors.js';
import { indexInfoSchema, versionedSchema } from '../schemas.js';
import { type Database, openPublished } from '../sqlite.js';
import type { IndexInfo } from '../store.js';

/** Only the pointer said which model made the vectors of formats 1 and 2. The next crawl replaces them. */
const UNKNOWN_MODEL = 'unknown';

/** What a lost pointer said of a published file. Throws if the file is not whole. */
export function describeFile(path: string, version: string): IndexInfo {
  const database = openPublished(path);
  try {
    if (!valueIn(database, "SELECT count(*) FROM sqlite_schema WHERE name = 'head'"))
      return describeOlderFormat(database, version, statSync(path).mtime.toISOString());
    const head: unknown = JSON.parse(String(valueIn(database, 'SELECT json FROM head')));
    refuseNewerFormat(versionedSchema.parse(head).formatVersion, `The index ${path}`);
    return indexInfoSchema.parse(head);
  } finally {
    database.close();
  }
}

function describeOlderFormat(database: Database.Database, version: string, publishedAt: string): IndexInfo {
  const count = (kind: string, condition = 'TRUE'): number =>
    Number(valueIn(database, `SELECT count(*) FROM records WHERE kind = '${kind}' AND ${condition}`));
  const entries = count('deity');
  const isCrawl = count('page') > 0;
  // A stage of a first crawl has pages, which have revisions, but no memory of the crawl.
  const starterEntries = count('deity', "coalesce(json ->> '$.entry.revision', json ->> '$.deity.revision') = 0");
  const isStage = !isCrawl && starterEntries < entries;
  return {
    formatVersion: count('deity', "json ->> '$.kind' = 'deity'") > 0 ? 1 : 2,
    version,
    source: isCrawl || isStage ? 'wikipedia' : 'wordnet',
    embeddingModel: count('deity', 'vector IS NOT NULL') > 0 ? UNKNOWN_MODEL : null,
    ...(isStage && { partial: { lacks: 'pages', starterEntries } }),
    publishedAt,
    checkedAt: publishedAt,
    counts: {
      deities: count('deity', "coalesce(json ->> '$.entry.type', 'deity') = 'deity'"),
      entries,
      passages: count('passage'),
      relations: count('relation'),
    },
  };
}

function valueIn(database: Database.Database, sql: string): unknown {
  return (database.prepare(sql).raw().get() as unknown[] | undefined)?.[0];
}
