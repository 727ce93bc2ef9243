import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'fast-png';
import type { Plugin } from 'vite';
import { paintLandscape } from './landscape.js';
import { pixelFont } from './pixel-font.js';

const VIEW = { width: 768, height: 432 };

/** Draws the pixel font and the landscape at each build. Style sheets find them under `@art`. */
export function drawArt(appFolder: string): Plugin {
  const folder = join(appFolder, '../../node_modules/.cache/tminus-art');
  return {
    name: 'draw-art',
    config: () => ({ resolve: { alias: { '@art': folder } } }),
    buildStart() {
      const sheet = readFileSync(join(appFolder, 'art/glyphs.txt'), 'utf8');
      const data = paintLandscape(VIEW.width, VIEW.height);
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, 'pixel.otf'), pixelFont(sheet, 'Regular'));
      writeFileSync(join(folder, 'pixel-bold.otf'), pixelFont(sheet, 'Bold'));
      writeFileSync(join(folder, 'landscape.png'), encode({ ...VIEW, data, channels: 3 }));
    },
  };
}
