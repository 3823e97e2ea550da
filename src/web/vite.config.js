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
    rolldownOptions: {
      input: ['index.html', 'timetable/index.html', 'driver/index.html', 'driver/offline.ts'].map(
        page,
      ),
      output: {
        // A service worker serves the folder that it lies in, and its address must not change.
        entryFileNames: ({ name }) =>
          name === 'offline' ? 'driver/offline.js' : 'assets/[name]-[hash].js',
      },
    },
  },
});
