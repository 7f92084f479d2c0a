import { UserError } from '../base/errors.js';
import { FORMAT_NAME, headerSchema, toLine } from './export-lines.js';
import { FORMAT_VERSION, type RecordKind, type RecordOf, type Store } from './store.js';

const KINDS: RecordKind[] = ['entry', 'relation', 'passage', 'page', 'article'];

/** The whole index as JSON Lines, one line at a time, each with its line break. */
export async function* exportIndex(store: Store): AsyncIterable<string> {
  const info = await store.info();
  if (!info) throw new UserError('There is no index to export yet. Run "promptheon crawl" first.');
  yield jsonLine({ kind: 'header', format: FORMAT_NAME, ...headerSchema.parse(info), formatVersion: FORMAT_VERSION });

  const entries = new Map<string, RecordOf<'entry'>>();
  let records = 0;
  for (const kind of KINDS) {
    for await (const record of store.read(kind)) {
      if (record.kind === 'entry') entries.set(record.entry.id, record);
      records++;
      yield jsonLine(toLine(record, entries));
    }
  }
  if ((await store.info())?.version !== info.version) {
    throw new UserError('A new index was published during the export, which is therefore not whole. Export again.');
  }
  yield jsonLine({ kind: 'end', records });
}

/** Plain ASCII, since Windows PowerShell garbles anything else that is redirected to a file. */
function jsonLine(value: object): string {
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(/[\u007f-\uffff]/g, escaped)}\n`;
}
