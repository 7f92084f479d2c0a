import type { IndexInfo } from '../store/store.js';
import { counted } from '../text/counted.js';
import { listOf } from '../text/phrasing.js';

export function indexSize({ deities, entries, relations, passages }: IndexInfo['counts']): string {
  return listOf([
    counted(deities, 'deity', 'deities'),
    ...(entries > deities ? [counted(entries - deities, 'other entry', 'other entries')] : []),
    counted(relations, 'relation'),
    counted(passages, 'passage'),
  ]);
}
