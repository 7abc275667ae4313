import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { join } from 'node:path';
import { codeVersion } from './scripts/code-version.js';
import { outDir, root } from './scripts/paths.js';

const into = (folder: string) => ({ outDir: join(outDir, folder), emptyOutDir: true, reportCompressedSize: false });

export default defineConfig({
  main: {
    define: codeVersion,
    build: {
      ...into('main'),
      rollupOptions: {
        input: {
          index: join(root, 'electron/main.ts'),
          core: join(root, 'electron/core-process.ts'),
          'prepare-worker': join(root, 'core/tasks/worker.ts'),
        },
        // Core looks for its worker beside its own chunk, and the pool needs the worker's export.
        output: { chunkFileNames: '[name]-[hash].js' },
        preserveEntrySignatures: 'allow-extension',
      },
    },
  },
  preload: {
    build: {
      ...into('preload'),
      // The sandbox loads one CommonJS file and nothing else.
      externalizeDeps: false,
      rollupOptions: {
        input: { index: join(root, 'electron/preload.ts') },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: join(root, 'renderer'),
    plugins: [react()],
    worker: { format: 'es' },
    build: {
      ...into('renderer'),
      minify: true,
      license: { fileName: 'LICENSES.md' },
      chunkSizeWarningLimit: 5000,
      rollupOptions: { input: join(root, 'renderer/index.html') },
    },
  },
});
