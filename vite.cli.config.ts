import { join } from 'node:path';
import { defineConfig } from 'vite';
import { outDir, root } from './scripts/paths.js';

// Each command that cli/main.ts imports lazily becomes its own chunk, so a run loads only what it uses.
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: join(outDir, 'cli'),
    emptyOutDir: true,
    rollupOptions: {
      input: { galley: join(root, 'cli/main.ts') },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
