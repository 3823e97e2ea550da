import { defineConfig } from 'vite';

// GraphiQL's editor is several megabytes and slow to build, so it is built apart from our pages.
export default defineConfig({
  base: '/graphiql/',
  worker: { format: 'es' },
  build: {
    outDir: '../../../dist/graphiql',
    emptyOutDir: true,
    reportCompressedSize: false,
    license: { fileName: 'licences.md' },
    chunkSizeWarningLimit: 8000,
  },
});
