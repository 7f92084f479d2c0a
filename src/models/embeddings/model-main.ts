import { serveTasks } from '../local/serve-tasks.js';
import { loadMiniLm } from './minilm.js';

// The entry point of a process started by `createEmbeddingProcess`.

const [weights = '', tokenizer = ''] = process.argv.slice(2);
let loading: ReturnType<typeof loadMiniLm> | undefined;

serveTasks(async (text: string) => {
  loading ??= loadMiniLm({ weights, tokenizer });
  return (await loading)(text);
});
