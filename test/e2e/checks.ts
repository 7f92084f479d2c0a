import { crc32, inflateSync } from 'node:zlib';
import { expect } from 'vitest';

const CHANNELS_BY_COLOUR_TYPE = { 2: 3, 3: 1, 6: 4 };

/** The message holds one PNG that decodes whole, with alt text. */
export function expectPicture({ files }) {
  expect(files.map(({ name }) => name)).toEqual(['graph.png']);
  expect(files[0].description).toMatch(/\w{3}/);
  const png = Buffer.from(files[0].bytes);
  expect(png.toString('latin1', 0, 8)).toBe('\x89PNG\r\n\x1a\n');
  const pixels = [];
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    const chunk = png.subarray(at + 4, at + 8 + png.readUInt32BE(at));
    expect(png.readUInt32BE(at + 4 + chunk.length)).toBe(crc32(chunk));
    if (chunk.toString('latin1', 0, 4) === 'IDAT') pixels.push(chunk.subarray(4));
  }
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  expect(width).toBeGreaterThan(500);
  expect(inflateSync(Buffer.concat(pixels))).toHaveLength(height * (1 + width * CHANNELS_BY_COLOUR_TYPE[png[25]]));
}

/** The run's channel holds its reply alone, which is an answer, and the thread on it tells each step once. */
export function expectOneAnswer(rig, run) {
  expect(rig.discord.messagesIn(run.channel)).toEqual([run.reply]);
  expect(run.reply.text).toMatch(/^Answered (by|without) /m);
  expectPicture(run.reply);
  const lines = rig.threadText(run.reply).split('\n');
  expect(lines).toEqual([...new Set(lines)]);
  expect(lines.at(-1)).toMatch(/^✅ (<@\d+> )?Done/);
}

/** No stand-in was sent what the real service would refuse, and no promise was lost. */
export function expectGoodConduct({ discord, gemini, qdrant, logs }) {
  expect([...discord.violations, ...(gemini?.rejections ?? []), ...(qdrant?.rejections ?? [])]).toEqual([]);
  expect(logs().filter(({ msg }) => /background task|interaction failed/.test(msg))).toEqual([]);
}
