import { resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '..');

/** GALLEY_OUT must stay inside the checkout, where the built code can find node_modules. */
export const outDir = resolve(root, process.env.GALLEY_OUT ?? 'out');
