import { readFile } from 'node:fs/promises';
import { Tokenizer } from '@huggingface/tokenizers';
import { loadNative } from '../../base/native.js';
import type { ModelPaths } from './download.js';

export interface Session {
  tokenizer: Tokenizer;
  /** Runs one sequence. An input that the model does not take is left out. */
  run(inputs: Record<string, number[]>, output: string): Promise<Float32Array>;
}

/** The last release without an install script ships no types; it passes on those of its common package. */
export function loadRuntime(): typeof import('onnxruntime-common') {
  return loadNative('onnxruntime-node');
}

export async function openSession(paths: ModelPaths): Promise<Session> {
  const { InferenceSession, Tensor } = loadRuntime();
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
