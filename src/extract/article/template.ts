export interface Template {
  /** In lower case, with spaces for underscores. A parser function, such as `{{formatnum:1}}`, keeps its colon. */
  name: string;
  positional: string[];
  /** By lower-case name. */
  named: Map<string, string>;
}

const PARSER_FUNCTION = /^\s*(#[\w-]{1,20}:|(?:formatnum|[lu]c(?:first)?):|:)(.*)$/is;
const PARAMETER_NAME = /^(\s{0,40}\w[\w\s-]{0,79})=/;

/** From what stands between a template's bars. */
export function toTemplate([head = '', ...rest]: string[]): Template {
  const [, name = head, argument] = PARSER_FUNCTION.exec(head) ?? [];
  const template: Template = {
    name: name
      .replace(/[\s_]+/g, ' ')
      .trim()
      .toLowerCase(),
    positional: argument === undefined ? [] : [argument.trim()],
    named: new Map(),
  };
  for (const part of rest) {
    const key = PARAMETER_NAME.exec(part)?.[1];
    const value = part.slice(key === undefined ? 0 : key.length + 1).trim();
    if (key === undefined) template.positional.push(value);
    else if (/^\s*\d\s*$/.test(key) && Number(key) > 0) template.positional[Number(key) - 1] = value;
    else template.named.set(key.trim().toLowerCase(), value);
  }
  return { ...template, positional: Array.from(template.positional, (value) => value ?? '') };
}

/** Older pages put the word last: "Deity infobox". */
export function isInfobox({ name }: Template): boolean {
  return /^infobox|infobox$/.test(name);
}
