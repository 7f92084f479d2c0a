import { UserError } from '../base/errors.js';
import { exportIndex } from '../store/export.js';
import { importIndex } from '../store/import.js';
import { indexSize } from './index-size.js';
import { loadSettings } from './load-settings.js';
import { stopSignal } from './signals.js';
import { EXIT, printLines, tell, write } from './terminal.js';
import { withParts } from './with-parts.js';

export function exportToStdout(): Promise<number> {
  return withParts(loadSettings(), async ({ store, researcher }) => {
    if (!(await store.info())) {
      tell('Nothing has been crawled yet, so this is the starter set.');
      await researcher.status();
    }
    for await (const line of exportIndex(store)) await write(line);
    return EXIT.ok;
  });
}

export function importFile(file: string): Promise<number> {
  return withParts(loadSettings(), async ({ store, embedder }) => {
    const signal = stopSignal();
    signal.addEventListener('abort', () => tell('Stopping, and removing the draft…'));
    const { counts, source, embeddingModel } = await importIndex(store, file, signal).catch((error: unknown) => {
      throw error === signal.reason ? new UserError('The import was stopped. The index is unchanged.') : error;
    });
    if (source === 'wikipedia' && embeddingModel !== embedder.model) {
      tell(`Its passages are not embedded with ${embedder.model}: search uses keywords until the next crawl.`);
    }
    await printLines([`Imported ${indexSize(counts)}.`]);
    return EXIT.ok;
  });
}
