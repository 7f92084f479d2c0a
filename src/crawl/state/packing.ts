import { deflateRawSync, inflateRawSync } from 'node:zlib';

const ITEMS_A_PART = 50;

/** A value as deflated JSON, in which form it waits on disk and crosses to a thread. */
export type Packed<Value> = Uint8Array & { readonly holds?: Value };

export function pack<Value>(value: Value): Packed<Value> {
  // The copy lets go of zlib's larger buffer.
  return new Uint8Array(deflateRawSync(JSON.stringify(value), { level: 1 }));
}

/** In parts, so that no one string holds all of a long list. */
export function packList<Item>(items: Item[]): Packed<Item[]>[] {
  return Array.from({ length: Math.ceil(items.length / ITEMS_A_PART) }, (_, part) =>
    pack(items.slice(part * ITEMS_A_PART, (part + 1) * ITEMS_A_PART)),
  );
}

export function unpack<Value>(packed: Packed<Value>): Value {
  return JSON.parse(inflateRawSync(packed).toString()) as Value;
}
