import { join } from 'node:path';
import { defineConfig } from 'vite';
import { drawArt } from './art/draw-art.js';

const here = import.meta.dirname;
const service = `http://127.0.0.1:${process.env.TMINUS_PORT ?? 8465}`;

export default defineConfig({
  plugins: [drawArt(here)],
  resolve: {
    alias: {
      '#shared': join(here, '../../libs/shared/src'),
      '#client': join(here, '../../libs/client/src/index.ts'),
    },
  },
  build: {
    outDir: join(here, '../../dist/dashboard'),
    emptyOutDir: true,
    // The Content-Security-Policy allows no font from a data: address.
    assetsInlineLimit: 0,
    // The fonts' licences ask to travel with them, and so do those of the bundled libraries.
    license: { fileName: 'licenses.md' },
    reportCompressedSize: false,
    rolldownOptions: {
      // React libraries mark their files for server rendering, which means nothing here.
      checks: { moduleLevelDirective: false },
      input: [join(here, 'index.html'), join(here, 'overlay.html')],
    },
  },
  server: { proxy: { '/v1': service, '/public': service } },
});
