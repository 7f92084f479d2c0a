import { readFile } from 'node:fs/promises';
import { Tokenizer } from '@huggingface/tokenizers';
import type { ModelPaths } from './download.js';

export interface Session {
  tokenizer: Tokenizer;
  /** Runs one sequence. An input that the model does not take is left out. */
  run(inputs: Record<string, number[]>, output: string): Promise<Float32Array>;
}

export async function openSession(paths: ModelPaths): Promise<Session> {
  // Imported here, so that a platform without its native library gives an error that the caller can report.
  const { InferenceSession, Tensor } = (await import('onnxruntime-node')).default;
  const tokenizer = new Tokenizer(JSON.parse(await readFile(paths.tokenizer, 'utf8')), {});
  const session = await InferenceSession.create(paths.weights, {
    intraOpNumThreads: 1,
    interOpNumThreads: 1,
    // A plan for each length of text would only take memory.
    enableMemPattern: false,
  });
  return {
    tokenizer,
    async run(inputs, output): Promise<Float32Array> {
      const feeds = session.inputNames.map((name) => {
        const values = BigInt64Array.from(inputs[name] ?? [], BigInt);
        return [name, new Tensor('int64', values, [1, values.length])];
      });
      return (await session.run(Object.fromEntries(feeds)))[output]?.data as Float32Array;
    },
  };
}
