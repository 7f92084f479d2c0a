import { counted } from '../research/wording.js';
import type { IndexInfo } from '../store/store.js';

export function indexSize({ deities, relations, passages }: IndexInfo['counts']): string {
  return `${counted(deities, 'deity', 'deities')}, ${counted(relations, 'relation')} and ${counted(passages, 'passage')}`;
}
