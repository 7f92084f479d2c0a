import type { Schemas } from '@qdrant/js-client-rest';
import { givesWay, keptForUndo, type Ledger, openLedger, refuseStaleCarrying } from '../ledger.js';
import type { IndexInfo, IndexRecord, NewRecords, Publication } from '../store.js';
import {
  CLAIM_MS,
  headPoint,
  keptCollections,
  newVersion,
  removeStaleCollections,
  type Site,
  serveCollection,
  servedInfo,
  updateHead,
} from './collections.js';
import { DENSE, INDEXED_FIELDS, SPARSE, toPoint } from './points.js';
import { withCarried } from './with-carried.js';

const BATCH_POINTS = 128;
const BATCH_CHARACTERS = 2_000_000;

/** Fills a new collection and then serves it, unless it gives way to a crawl that is there by then. */
export async function publishCollection(site: Site, publication: Publication, records: NewRecords): Promise<IndexInfo> {
  // Refuses an index of a newer format, and a wrong address, before any work is done or any wait begun.
  refuseStaleCarrying(publication, await servedInfo(site));
  const patient = { ...site, call: site.patiently(publication.signal) };
  await removeStaleCollections(patient);
  const version = newVersion();
  const collection = `${site.name}-${version}`;
  const ledger = openLedger(publication);
  const renewal = setInterval(() => claim(Date.now()), CLAIM_MS / 10).unref();

  /** Tidying may fail with the server; the next publication does it again. */
  const claim = (claimedAt: number): Promise<void> =>
    updateHead(site, collection, { claimedAt }).catch(() => undefined);

  let stage: 'draft' | 'swapping' | 'served' = 'draft';
  try {
    const inFull = withCarried(patient, `${site.name}-${publication.carriesFrom}`, records);
    await fill(patient, collection, inBatches(inFull, ledger, publication.embeddingModel !== null), ledger);
    const info = ledger.info(version);
    const previous = publication.undoesTo && keptForUndo(publication, ...(await keptCollections(patient)));
    await updateHead(patient, collection, { info, dimensions: ledger.dimensions(), previous });
    const current = await servedInfo(patient);
    if (givesWay(publication, current)) return current;
    stage = 'swapping';
    await serveCollection(patient, collection, publication);
    stage = 'served';
    return (await servedInfo(patient)) ?? info;
  } finally {
    clearInterval(renewal);
    if (stage === 'draft') await site.call((client) => client.deleteCollection(collection)).catch(() => undefined);
    // A swap whose reply was lost may yet land, so its collection stays claimed.
    if (stage === 'served') await claim(0);
    await removeStaleCollections(site).catch(() => undefined);
  }
}

async function fill(
  site: Site,
  collection: string,
  batches: AsyncIterable<Schemas['PointStruct'][]>,
  ledger: Ledger,
): Promise<void> {
  let isCreated = false;
  for await (const points of batches) {
    if (!isCreated) await createCollection(site, collection, ledger.dimensions());
    isCreated = true;
    if (points.length > 0) await site.call((client) => client.upsert(collection, { points, wait: true }));
  }
}

async function createCollection(site: Site, collection: string, dimensions: number): Promise<void> {
  await site.call(async (client) => {
    // An earlier attempt may have landed.
    if ((await client.collectionExists(collection)).exists) return;
    await client.createCollection(collection, {
      // Our vectors have unit length already; "Cosine" would scale them again, and round them.
      vectors: dimensions > 0 ? { [DENSE]: { size: dimensions, distance: 'Dot' } } : {},
      replication_factor: site.replicas,
      sparse_vectors: { [SPARSE]: { modifier: 'idf' } },
    });
  });
  await site.call((client) => client.upsert(collection, { points: [headPoint()], wait: true }));
  for (const field of INDEXED_FIELDS) {
    await site.call((client) =>
      client.createPayloadIndex(collection, { field_name: field, field_schema: 'keyword', wait: true }),
    );
  }
}

/** Yields at least once, and not before the length of the vectors is known, which the collection needs. */
async function* inBatches(
  records: AsyncIterable<IndexRecord>,
  ledger: Ledger,
  expectsVectors: boolean,
): AsyncIterable<Schemas['PointStruct'][]> {
  const ready: Schemas['PointStruct'][][] = [];
  let batch: Schemas['PointStruct'][] = [];
  let characters = 0;
  let id = 0;
  for await (const record of records) {
    ledger.admit(record);
    const point = toPoint(++id, record, ledger);
    batch.push(point);
    characters += String(point.payload?.json).length;
    if (batch.length < BATCH_POINTS && characters < BATCH_CHARACTERS) continue;
    ready.push(batch);
    batch = [];
    characters = 0;
    if (!expectsVectors || ledger.dimensions() > 0) yield* ready.splice(0);
  }
  yield* [...ready, batch];
}
