import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** By the name of the script in dist/browser. */
const ENTRIES = {
  site: 'src/web/client/site.ts',
  graph: 'src/web/client/graph.ts',
  explorer: 'src/render/explorer/client/main.ts',
};

/** Makes the browser's scripts, each under the licences of the packages in it. */
export function bundle(root) {
  // Loaded only now, as a fresh clone has just installed it.
  const { buildSync } = createRequire(import.meta.url)('esbuild');
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: ENTRIES,
    outdir: 'dist/browser',
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    metafile: true,
    write: false,
  });
  mkdirSync(join(root, 'dist/browser'), { recursive: true });
  for (const [path, { inputs }] of Object.entries(metafile.outputs)) {
    const packages = new Set(Object.keys(inputs).flatMap((input) => packageFolderOf(input) ?? []));
    const notices = [...packages].map((folder) => noticeOf(join(root, folder)));
    const { text } = outputFiles.find((file) => file.path === join(root, path));
    // The explorer's policy lists its script's hash, which browsers take after making the line ends plain.
    writeFileSync(join(root, path), [...notices, text].join('').replace(/\r\n?/g, '\n'));
  }
}

function packageFolderOf(input) {
  return /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0];
}

function noticeOf(folder) {
  const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`The package ${name} has no licence file to go with its code.`);
  return `/*! ${name}\n${readFileSync(join(folder, licence), 'utf8')}*/\n`;
}
