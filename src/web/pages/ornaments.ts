import { createHash } from 'node:crypto';

/** Three stars joined as a pediment, over columns. */
export const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" aria-hidden="true" fill="#c98f1e" stroke="#c98f1e" stroke-width="1.7" stroke-linecap="round"><path d="M4 13 16 5l12 8zM8 18v7m8-7v7m8-7v7M4 29h24" fill="none"/><circle cx="16" cy="5" r="2.2"/><circle cx="4" cy="13" r="1.8"/><circle cx="28" cy="13" r="1.8"/></svg>`;

export const THEME_ICON = `<svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="7.5" fill="none" stroke="currentColor" stroke-width="1.5"/><path d="M10 2.5a7.5 7.5 0 0 1 0 15z" fill="currentColor"/></svg>`;

/** A small figure of stars, always the same for one seed. It holds numbers only, so it is safe as markup. */
export function constellation(seed: string, stars: number): string {
  const bytes = createHash('sha512').update(seed).digest();
  const chance = (index: number): number => (bytes[index % bytes.length] ?? 0) / 255;
  const points = Array.from({ length: stars }, (_, index) => ({
    x: Math.round(8 + (104 * (index + 0.8 * chance(3 * index))) / stars),
    y: Math.round(10 + 60 * chance(3 * index + 1)),
    radius: (1 + 1.6 * chance(3 * index + 2) ** 2).toFixed(1),
  }));
  const lines = points.slice(1).map((point, before) => {
    const earlier = points.slice(0, before + 1);
    const distanceTo = ({ x, y }: typeof point): number => Math.hypot(x - point.x, y - point.y);
    const [nearest = point] = earlier.sort((a, b) => distanceTo(a) - distanceTo(b));
    return `M${nearest.x} ${nearest.y}L${point.x} ${point.y}`;
  });
  const circles = points.map(({ x, y, radius }) => `<circle cx="${x}" cy="${y}" r="${radius}"/>`);
  return `<svg class="constellation" viewBox="0 0 120 80" aria-hidden="true"><path d="${lines.join('')}"/>${circles.join('')}</svg>`;
}
