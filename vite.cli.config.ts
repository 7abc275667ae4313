import { join } from 'node:path';
import { defineConfig } from 'vite';
import { codeVersion } from './scripts/code-version.js';
import { outDir, root } from './scripts/paths.js';

// Each command that cli/main.ts imports lazily becomes its own chunk, so a run loads only what it uses.
export default defineConfig({
  publicDir: false,
  define: codeVersion,

  // One bundle loads far quicker than hundreds of files. The rest are native, or find files of their own.
  ssr: { noExternal: true, external: ['satteri', 'jiti', 'isomorphic-git', 'tinypool', 'web-tree-sitter'] },
  resolve: { alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' } },
  build: {
    ssr: true,
    target: 'node20',
    outDir: join(outDir, 'cli'),
    emptyOutDir: true,
    license: { fileName: 'LICENSES.md' },
    rollupOptions: {
      input: {
        galley: join(root, 'cli/main.ts'),
        library: join(root, 'cli/library.ts'),
        'prepare-worker': join(root, 'core/tasks/worker.ts'),
      },
      // Without spaces and comments it loads a sixth sooner. Names stay, for the sake of stack traces.
      output: { chunkFileNames: '[name]-[hash].js', minify: { compress: false, mangle: false, codegen: true } },
    },
  },
});
