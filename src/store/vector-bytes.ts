/** The vector's own memory: little-endian 32-bit floats on every platform that our native packages support. */
export function vectorToBytes(vector: Float32Array): Buffer {
  return Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength);
}

/** Copies, since the bytes may not be aligned. */
export function vectorFromBytes(bytes: Uint8Array | ArrayBuffer): Float32Array {
  return new Float32Array(new Uint8Array(bytes).buffer);
}
