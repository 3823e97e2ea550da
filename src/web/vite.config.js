import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

export default defineConfig({
  worker: { format: 'es' },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    reportCompressedSize: false,
    // GraphiQL's editor is several megabytes, which is why it has a page of its own.
    chunkSizeWarningLimit: 8000,
    rolldownOptions: { input: fileURLToPath(new URL('graphiql/index.html', import.meta.url)) },
  },
});
