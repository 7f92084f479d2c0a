import { crc32, deflateSync } from 'node:zlib';
import { Resvg } from '@resvg/resvg-js';

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];
const UNFILTERED = 0;

/** Kept between pictures, since fresh memory of this size takes longer to get than to fill. */
let scratch = Buffer.alloc(0);

/** The SVG must have no text elements. An opaque background is quicker to fill here than as a shape of the SVG. */
export function rasterise(svg: string, background: string): Uint8Array {
  const { pixels, width, height } = new Resvg(svg, {
    background,
    font: { loadSystemFonts: false },
    logLevel: 'off',
  }).render();
  return encodePng(pixels, width, height);
}

/** On flat colours, unfiltered rows and a light deflate give a file about as small as resvg's own in a fraction of the time. */
function encodePng(pixels: Buffer, width: number, height: number): Uint8Array {
  const stride = width * 4;
  const length = (stride + 1) * height;
  if (scratch.length < length) scratch = Buffer.alloc(length);
  const rows = scratch.subarray(0, length);
  for (let row = 0; row < height; row++) {
    rows[row * (stride + 1)] = UNFILTERED;
    pixels.copy(rows, row * (stride + 1) + 1, row * stride, (row + 1) * stride);
  }
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat([uint32(width), uint32(height), Buffer.from(EIGHT_BIT_RGBA)])),
    chunk('IDAT', deflateSync(rows, { level: 2 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
