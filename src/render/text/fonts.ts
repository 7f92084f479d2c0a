import { createRequire } from 'node:module';
import { type Font, type Glyph, openSync } from 'fontkit';

const FONT_FILES = {
  regular: '@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf',
  bold: '@expo-google-fonts/source-sans-3/600SemiBold/SourceSans3_600SemiBold.ttf',
  display: '@expo-google-fonts/marcellus/400Regular/Marcellus_400Regular.ttf',
};
export type Face = keyof typeof FONT_FILES;

/** Text as shapes, so that it looks the same with no font installed. In font units, with y pointing up. */
export interface Outline {
  path: string;
  width: number;
  unitsPerEm: number;
}

const MAX_CACHED_TEXTS = 1000;
const fonts = new Map<Face, Font>();
const outlines = new Map<string, Outline>();
const glyphPaths = new WeakMap<Glyph, string>();

export function outlineOf(text: string, face: Face): Outline {
  const key = `${face} ${text}`;
  const outline = outlines.get(key) ?? shape(text, fontOf(face));
  if (outlines.size >= MAX_CACHED_TEXTS) outlines.clear();
  outlines.set(key, outline);
  return outline;
}

export function textWidth(text: string, face: Face, size: number): number {
  const { width, unitsPerEm } = outlineOf(text, face);
  return (width * size) / unitsPerEm;
}

export function hasGlyphs(text: string, face: Face): boolean {
  const font = fontOf(face);
  return [...text].every((character) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
}

export function fontFile(face: Face): string {
  return createRequire(import.meta.url).resolve(FONT_FILES[face]);
}

function fontOf(face: Face): Font {
  const font = fonts.get(face) ?? (openSync(fontFile(face)) as Font);
  fonts.set(face, font);
  return font;
}

function shape(text: string, font: Font): Outline {
  const { glyphs, positions } = font.layout(text);
  let path = '';
  let width = 0;
  for (const [index, { xOffset, yOffset, xAdvance }] of positions.entries()) {
    const glyph = glyphs[index];
    if (glyph) path += `M${Math.round(width + xOffset)} ${Math.round(yOffset)}${glyphPath(glyph)}`;
    width += xAdvance;
  }
  return { path, width, unitsPerEm: font.unitsPerEm };
}

const COMMAND_LETTERS = { moveTo: 'm', lineTo: 'l', quadraticCurveTo: 'q', bezierCurveTo: 'c' };

/** In relative commands, so that one string serves wherever the glyph stands. Filling closes each contour. */
function glyphPath(glyph: Glyph): string {
  const known = glyphPaths.get(glyph);
  if (known !== undefined) return known;
  let path = '';
  let pen = [0, 0];
  for (const { command, args } of glyph.path.commands) {
    if (command === 'closePath') continue;
    const points = args.map(Math.round);
    path += COMMAND_LETTERS[command] + points.map((value, index) => value - (pen[index % 2] ?? 0)).join(' ');
    pen = points.slice(-2);
  }
  glyphPaths.set(glyph, path);
  return path;
}
