import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { messageOf, UsageError, UserError } from '../base/errors.js';
import type { Figure } from '../lore/graph.js';
import type { PictureOptions, Renderer } from '../render/renderer.js';
import { tell } from './terminal.js';

type Draw = (renderer: Renderer, figure: Figure, options: PictureOptions) => Promise<string | Uint8Array>;

const FORMATS: Record<string, Draw> = {
  '.png': async (renderer, figure, options) => {
    const { png, leftOut } = await renderer.picture(figure, options);
    if (leftOut) tell(leftOut);
    return png;
  },
  '.svg': (renderer, figure, options) => renderer.svg(figure, options),
  '.html': (renderer, figure, options) => renderer.explorer(figure, options),
  '.graphml': async (renderer, figure) => renderer.graphml(figure),
};

export async function checkGraphFile(path: string): Promise<void> {
  formatOf(path);
  const folder = dirname(resolve(path));
  const [file, parent] = await Promise.all([path, folder].map((each) => stat(each).catch(() => undefined)));
  if (file?.isDirectory()) throw new UsageError(`${path} is a folder: give --out the name of a file.`);
  if (!parent?.isDirectory()) throw new UsageError(`There is no folder ${folder}: create it, or change --out.`);
  await access(file ? path : folder, constants.W_OK).catch(() => {
    throw new UsageError(`${path} may not be written: change --out, or the permissions.`);
  });
}

export async function saveGraph(
  renderer: Renderer,
  figure: Figure,
  options: PictureOptions,
  path: string,
): Promise<void> {
  await writeFile(path, await formatOf(path)(renderer, figure, options)).catch((error) => {
    throw new UserError(`The graph cannot be saved (${messageOf(error)}): choose another place with --out.`);
  });
  tell(`Saved the graph as ${path}`);
}

function formatOf(path: string): Draw {
  const draw = FORMATS[extname(path).toLowerCase()];
  if (!draw) throw new UsageError('--out must name a file that ends in .png, .svg, .html or .graphml.');
  return draw;
}
