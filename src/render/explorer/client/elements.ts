/** Strings become text nodes, so no name or quote is ever read as markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found as Kind;
}

export function button(onClick: () => void, ...children: (Node | string)[]): HTMLElement {
  const made = element('button', '', ...children);
  made.addEventListener('click', onClick);
  return made;
}

/** Anything but a web address is shown as plain text. */
export function link(url: string, text: string): HTMLElement {
  if (!/^https?:\/\//i.test(url)) return element('span', '', text);
  return Object.assign(element('a', '', text), { href: url, target: '_blank', rel: 'noopener noreferrer' });
}
