import { counted } from '../lore/counted.js';
import type { IndexInfo } from '../store/store.js';

export function indexSize({ deities, relations, passages }: IndexInfo['counts']): string {
  return `${counted(deities, 'deity', 'deities')}, ${counted(relations, 'relation')} and ${counted(passages, 'passage')}`;
}
