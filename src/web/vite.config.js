import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const page = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    reportCompressedSize: false,
    license: { fileName: 'licences.md' },
    // The content security policy allows no data: address.
    assetsInlineLimit: 0,
    rolldownOptions: { input: [page('index.html'), page('timetable/index.html')] },
  },
});
