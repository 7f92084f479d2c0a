const PIECE = /\p{Script=Latin}+|\d{1,3}|\S/gu;

/**
 * How many word pieces MiniLM makes of a text, erring high. Counting without its vocabulary keeps passages the same
 * whichever model embeds them, and when none can be downloaded.
 */
export function estimateTokens(text: string): number {
  let tokens = 0;
  for (const piece of text.normalize('NFD').replace(/\p{M}/gu, '').match(PIECE) ?? []) {
    const isName = /^[A-Z]/.test(piece);
    tokens += isName ? Math.max(1, piece.length / 3) : Math.max(1, piece.length / 6);
  }
  return tokens;
}
