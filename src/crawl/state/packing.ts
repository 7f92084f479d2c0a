import { deflateRawSync, inflateRawSync } from 'node:zlib';

/** A value as deflated JSON, in which form it waits on disk and crosses to a thread. */
export type Packed<Value> = Uint8Array & { readonly holds?: Value };

export function pack<Value>(value: Value): Packed<Value> {
  // The copy lets go of zlib's larger buffer.
  return new Uint8Array(deflateRawSync(JSON.stringify(value), { level: 1 }));
}

export function unpack<Value>(packed: Packed<Value>): Value {
  return JSON.parse(inflateRawSync(packed).toString()) as Value;
}
