import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { browserScript } from '../../src/render/explorer/browser-script.js';

it.each(['graph', 'explorer'])('has the licences of the packages in the %s script', (name) => {
  const script = browserScript(name);
  for (const owner of ['sigma', 'graphology']) {
    const licence = readFileSync(`node_modules/${owner}/LICENSE.txt`, 'utf8').replaceAll('\r', '');
    expect(script.includes(`/*! ${owner}\n${licence}*/`)).toBe(true);
  }
});
