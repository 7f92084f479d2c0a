import { readSync } from 'node:fs';

export interface Weights {
  shape: number[];
  values: Float32Array;
}

type Header = Record<string, { shape: number[]; data_offsets: [number, number] } | undefined>;

const LENGTH_BYTES = 8;

/** Reads an open safetensors file of 32-bit floats one tensor at a time, so that it is never in memory whole. */
export function tensorsIn(file: number): (name: string) => Weights {
  const bytesAt = (start: number, length: number): ArrayBuffer => {
    const bytes = new Uint8Array(length);
    if (readSync(file, bytes, 0, length, start) < length) throw new Error('the file of weights is cut short');
    return bytes.buffer;
  };
  const headerBytes = Number(new DataView(bytesAt(0, LENGTH_BYTES)).getBigUint64(0, true));
  const header: Header = JSON.parse(new TextDecoder().decode(bytesAt(LENGTH_BYTES, headerBytes)));
  return (name) => {
    const tensor = header[name];
    if (!tensor) throw new Error(`the file of weights has no ${name}`);
    const [start, end] = tensor.data_offsets;
    return { shape: tensor.shape, values: new Float32Array(bytesAt(LENGTH_BYTES + headerBytes + start, end - start)) };
  };
}
