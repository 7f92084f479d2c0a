import { Refusal } from '../refusal.js';
import { LONGEST_NAME, type WebContext } from '../site.js';
import { layout, type Page } from './layout.js';

export async function show(c: WebContext, page: Page): Promise<Response> {
  return c.html(layout(c, page, (await c.var.site.openLibrary()).info));
}

export function goTo(c: WebContext, path: string, query: Record<string, string> = {}): Response {
  const search = String(new URLSearchParams(query));
  return c.redirect(c.var.home.pathname + path + (search && `?${search}`));
}

export function nameIn(c: WebContext, field: string): string {
  const name = c.req.query(field)?.trim() ?? '';
  if (name.length > LONGEST_NAME) throw new Refusal(400, `A name may have ${LONGEST_NAME} characters at most.`);
  return name;
}
