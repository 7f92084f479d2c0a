import type { Figure } from '../lore/graph.js';
import type { ExplorerData } from './explorer/explorer-data.js';

export interface PictureOptions {
  theme?: 'dark' | 'light';
  /** By default pantheon. */
  colourBy?: 'pantheon' | 'connections';
}

export interface Picture {
  png: Uint8Array;
  /** At most 1,024 characters. */
  altText: string;
  /** Says what a dense graph left out of the picture. */
  leftOut?: string;
}

/** Works off the main thread. The same figure always gives the same bytes. */
export interface Renderer {
  picture(figure: Figure, options?: PictureOptions): Promise<Picture>;
  svg(figure: Figure, options?: PictureOptions): Promise<string>;
  /** One self-contained HTML page. */
  explorer(figure: Figure, options?: PictureOptions): Promise<string>;
  /** What that page draws, laid out. */
  explorerData(figure: Figure, options?: PictureOptions): Promise<ExplorerData>;
  graphml(figure: Figure): string;
  close(): Promise<void>;
}
