import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** GALLEY_OUT must stay inside the checkout, where the built code can find node_modules. */
export const outDir = resolve(root, process.env.GALLEY_OUT ?? 'out');
