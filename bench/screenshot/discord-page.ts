import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { escapeUTF8 } from 'entities';

const fontFace = (weight, name) => {
  const file = `@expo-google-fonts/source-sans-3/${weight}${name}/SourceSans3_${weight}${name}.ttf`;
  const data = readFileSync(createRequire(import.meta.url).resolve(file)).toString('base64');
  return `@font-face { font-family: Chat; font-weight: ${weight}; src: url(data:font/ttf;base64,${data}) }`;
};

/** After Discord's dark theme. */
const STYLE = `${fontFace(400, 'Regular')} ${fontFace(700, 'Bold')}
  body { margin: 0; display: grid; grid-template-columns: 3fr 2fr; gap: 6px; background: #1e1f22; color: #dbdee1;
    font: 16px/1.375 Chat, sans-serif }
  section { background: #313338; min-width: 0 }
  header { padding: 12px 16px; border-bottom: 1px solid #232428; font-weight: 700; color: #f2f3f5 }
  article { position: relative; margin: 16px 16px 16px 72px }
  .avatar { position: absolute; left: -56px; width: 40px; border-radius: 50%; background: #d9a441; color: #1e1f22;
    font: 700 22px/40px Chat; text-align: center }
  .author { color: #f2f3f5 }
  .tag { margin-left: 4px; padding: 0 4px; border-radius: 4px; background: #5865f2; color: #fff; font-size: 12px }
  .line { min-height: 1.375em }
  .quote { padding-left: 12px; border-left: 4px solid #4e5058 }
  .item { display: list-item; margin-left: 20px }
  .small { color: #949ba4; font-size: 13px }
  a { color: #00a8fc }
  code { padding: 1px 3px; border-radius: 4px; background: #2b2d31; font-size: 13px }
  img { display: block; max-width: 100%; max-height: 400px; margin-top: 8px; border-radius: 8px }
  .embed { margin-top: 8px; padding: 10px 14px; border-left: 4px solid; border-radius: 4px; background: #2b2d31; font-size: 14px }
  .thread { width: fit-content; margin-top: 8px; padding: 8px; border-radius: 4px; background: #2b2d31; font-size: 14px }
  .row { display: flex; gap: 8px; margin-top: 8px; font-size: 14px }
  .button { padding: 6px 16px; border-radius: 4px; background: #4e5058; color: #fff }
  .primary { background: #5865f2 }
  .menu { width: 360px; padding: 8px 12px; border-radius: 4px; background: #1e1f22; color: #949ba4 }`;

const USED = '<div class="small">member used <a>/promptheon ask</a></div>';
const LINE_CLASSES = { '> ': 'quote', '- ': 'item', '-# ': 'small' };

/** A reply that the stand-in received, beside its thread, laid out as Discord's desktop client does. */
export function discordPage(reply, thread) {
  return `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>
    <section><header># mythology</header>${post([reply], USED, threadCard(thread))}</section>
    <section><header>🧵 ${escapeUTF8(thread.name)}</header>${post(thread.messages)}</section>`;
}

/** Messages that follow one another share the avatar and the name. */
function post(messages, above = '', below = '') {
  const author = '<div class="avatar">P</div><b class="author">Promptheon</b><b class="tag">APP</b>';
  return `<article>${above}${author}${messages.map(message).join('')}${below}</article>`;
}

function threadCard({ name, messages }) {
  return `<div class="thread"><b class="author">${escapeUTF8(name)}</b> <a>${messages.length} Messages ›</a></div>`;
}

function message({ content, files, embeds, components }) {
  const picture = ({ bytes }) => `<img src="data:image/png;base64,${Buffer.from(bytes).toString('base64')}">`;
  const embed = ({ color, description = '', footer }) =>
    `<div class="embed" style="border-color: #${color.toString(16)}">${markdown(description)}
      <div class="small">${escapeUTF8(footer.text)}</div></div>`;
  const control = ({ label, style, placeholder }) =>
    `<div class="${label ? 'button' : 'menu'}${style === 1 ? ' primary' : ''}">${escapeUTF8(label ?? placeholder)}</div>`;
  const row = (held) => `<div class="row">${held.components.map(control).join('')}</div>`;
  return [markdown(content), ...files.map(picture), ...embeds.map(embed), ...components.map(row)].join('');
}

/** The part of Discord's Markdown that the bot's own messages use. */
function markdown(text) {
  const line = (source) => {
    const opening = Object.keys(LINE_CLASSES).find((mark) => source.startsWith(mark)) ?? '';
    const words = escapeUTF8(source.slice(opening.length))
      .replace(/\\(\W|_)/g, (_, mark) => `&#${mark.codePointAt(0)};`)
      .replace(/\[([^[\]]+)\]\(&lt;.+?&gt;\)/g, '<a>$1</a>')
      .replace(/\*\*(.+?)\*\*/g, '<b>$1</b>')
      .replace(/\*(.+?)\*/g, '<i>$1</i>')
      .replace(/`(.+?)`/g, '<code>$1</code>');
    return `<div class="line ${LINE_CLASSES[opening] ?? ''}">${words}</div>`;
  };
  return text.split('\n').map(line).join('');
}
