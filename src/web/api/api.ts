import { createRequire } from 'node:module';
import type { OpenAPIHono, z } from '@hono/zod-openapi';
import { Refusal } from '../refusal.js';
import type { Site, WebEnv } from '../site.js';
import { addAnswerRoutes } from './answer-routes.js';
import { addIndexRoutes } from './index-routes.js';
import { addReadingRoutes } from './reading-routes.js';

export function addApi(app: OpenAPIHono<WebEnv>, site: Site): void {
  addAnswerRoutes(app, site);
  addIndexRoutes(app, site);
  addReadingRoutes(app, site);
  const { version } = createRequire(import.meta.url)('#package');
  const description = 'Ask about gods and myths, and read the index. Text from Wikipedia is under CC BY-SA 4.0.';
  app.doc31('/api/openapi.json', (c) => ({
    openapi: '3.1.0',
    info: { title: 'Promptheon', version, description },
    servers: [{ url: c.var.home.href.slice(0, -1) }],
  }));
  for (const route of app.openAPIRegistry.definitions.flatMap((each) => (each.type === 'route' ? each.route : []))) {
    const allow = route.method.toUpperCase();
    app.all(route.path.replace(/\{(\w+)\}/g, ':$1'), (c) => {
      c.header('allow', allow);
      throw new Refusal(405, `This address takes ${allow}.`);
    });
  }
}

/** Turns a request that fails its schema into a 400 that names the field. */
export function refuseBadInput(result: { success: true } | { success: false; error: z.ZodError }): undefined {
  if (result.success) return;
  const faults = result.error.issues.map(({ path, message }) => `${path.join('.') || 'body'}: ${message}`);
  throw new Refusal(400, faults.join('; '));
}
