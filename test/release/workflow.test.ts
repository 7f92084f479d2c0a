import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { readSettings } from '../../src/setup/settings.js';
import { VARIABLE_NAMES } from '../../src/setup/variables.js';
import { projectPath } from '../support/product.js';
import { testFolder } from '../support/test-folder.js';

const read = (path) => readFileSync(projectPath(path), 'utf8');
const yaml = (path) => parse(read(path), { merge: true });
const { jobs } = yaml('.github/workflows/test.yml');
const { services } = yaml('docker-compose.yml');

it('runs a suite that exists against the Qdrant that Compose pins', () => {
  const [, file, suite] = jobs.qdrant.steps.at(-1).run.match(/run (\S+) -t "(.*)"/);
  expect(read(file)).toContain(`describe('${suite}'`);
  expect(jobs.qdrant.services.qdrant.image).toBe(services.qdrant.image);
});

it('brings Compose up with settings that exist, and that leave Wikipedia alone', () => {
  const [, overlay] = jobs.compose.env.COMPOSE_FILE.split(':');
  for (const [name, { environment }] of Object.entries(yaml(overlay).services)) {
    expect(VARIABLE_NAMES).toEqual(expect.arrayContaining(Object.keys(environment)));
    expect(readSettings({ ...services[name].environment, ...environment }, testFolder())).toMatchObject({
      crawl: { first: false, weekly: false },
      wiki: { live: false },
      web: { host: '0.0.0.0', port: 8080, hasHealth: true },
    });
  }
});
