import { html } from 'hono/html';
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import type { Answer } from '../../research/answer.js';
import { citation } from './citations.js';
import { entryLink, type Html } from './pieces.js';

/** With the word before them and any stop after, so that a citation never wraps onto a line of its own. */
const CITED_WORD = /([^\s[]{0,24}(?:\s?\[\d+\]){1,4}[.,;:]?)/;
const CITATION = /\s?\[(\d+)\]/;
/** A list of so many items, none of more characters than this, is set in columns. */
const ROLL = { fewest: 6, longest: 32 };

/**
 * An answer's Markdown as HTML. Only the parsing is the library's: we write the few elements that we allow, so markup,
 * links and images from a page, a model or a visitor stay text. `plain` writes each run of unmarked words.
 */
export function prose(
  markdown: string,
  { sources, figure }: Pick<Answer, 'sources' | 'figure'>,
  plain = (words: string): Html => html`${words}`,
): Html {
  const all = (tokens: Token[]): Html[] => tokens.map((token) => one(token as MarkedToken));

  function one(token: MarkedToken): Html {
    switch (token.type) {
      case 'paragraph':
        return html`<p>${all(token.tokens)}</p>`;
      case 'heading':
        return html`<p><strong>${all(token.tokens)}</strong></p>`;
      case 'blockquote':
        return html`<blockquote>${all(token.tokens)}</blockquote>`;
      case 'list': {
        const items = token.items.map((item) => html`<li>${all(item.tokens)}</li>`);
        if (token.ordered) return html`<ol start="${token.start}">${items}</ol>`;
        const isRoll = items.length >= ROLL.fewest && token.items.every(({ text }) => text.length <= ROLL.longest);
        return isRoll ? html`<ul class="roll">${items}</ul>` : html`<ul>${items}</ul>`;
      }
      case 'table':
        return table(token);
      case 'strong':
        return html`<strong>${linked(token.text) ?? all(token.tokens)}</strong>`;
      case 'em':
        return html`<em>${all(token.tokens)}</em>`;
      case 'br':
        return html`<br>`;
      case 'text':
        return token.tokens ? html`${all(token.tokens)}` : cited(token.text);
      case 'escape':
      case 'codespan':
        return html`${token.text}`;
      default:
        return cited(token.raw);
    }
  }

  function table({ header, rows }: Tokens.Table): Html {
    const head = header.map((cell) => html`<th scope="col">${all(cell.tokens)}</th>`);
    const body = rows.map((row) => html`<tr>${row.map((cell) => html`<td>${all(cell.tokens)}</td>`)}</tr>`);
    return html`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
  }

  /** A name that two of the graph's entries share is left unlinked. */
  function linked(name: string): Html | undefined {
    const [node, namesake] = figure.graph.nodes.filter((each) => each.hasPage && each.name === name);
    return node && !namesake ? entryLink(node) : undefined;
  }

  function cited(text: string): Html {
    const parts = text.split(CITED_WORD).map((part, index) => (index % 2 === 1 ? citedWord(part) : plain(part)));
    return html`${parts}`;
  }

  function citedWord(text: string): Html {
    const parts = text.split(CITATION).map((part, index) => {
      const source = index % 2 === 1 && sources.find(({ number }) => number === Number(part));
      return source ? citation(source) : index % 2 === 1 ? ` [${part}]` : part;
    });
    return html`<span class="unbroken${parts[0] === '' && ' after-name'}">${parts}</span>`;
  }

  return html`${all(new Lexer({ gfm: true, breaks: true }).lex(markdown))}`;
}

/** The first paragraph without its marks, for the preview of a link. */
export function openingOf(markdown: string): string {
  const [first = ''] = markdown.split('\n\n');
  return first.replace(/\s?\[\d+\]|\\(.)|[*_]|^> /gm, '$1').replace(/\s+/g, ' ');
}
