import type { IndexInfo } from '../store/store.js';
import { counted } from '../text/counted.js';

export function indexSize({ deities, relations, passages }: Omit<IndexInfo['counts'], 'entries'>): string {
  return `${counted(deities, 'deity', 'deities')}, ${counted(relations, 'relation')} and ${counted(passages, 'passage')}`;
}
