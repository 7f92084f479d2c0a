import { maskJson } from '../../text/find-json.js';

const OPEN = '(?:<(?:think|thinking|thought)>|\\[THINK\\]|<\\|channel>thought)';
const CLOSE = '(?:</(?:think|thinking|thought)>|\\[/THINK\\]|<channel\\|>)';
const BLOCK = new RegExp(`^(?:(?!${OPEN})[\\s\\S])*?${CLOSE}|${OPEN}[\\s\\S]*?(?:${CLOSE}|$)`, 'g');
const TAG = new RegExp(`${OPEN}|${CLOSE}`, 'g');

/** Takes out blocks of thinking. A template may have opened the block itself, and a cut reply never closes it. */
export function splitThinking(content: string): { thoughts: string[]; rest: string } {
  const thoughts: string[] = [];
  let rest = '';
  let from = 0;
  for (const block of maskJson(content).matchAll(BLOCK)) {
    rest += `${content.slice(from, block.index)}\n`;
    from = block.index + block[0].length;
    thoughts.push(content.slice(block.index, from).replace(TAG, '').trim());
  }
  return { thoughts: thoughts.filter(Boolean), rest: (rest + content.slice(from)).trim() };
}
