import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** The HTML of each page and snippet of a folder of portable MDX, and why any failed to compile or render. */
export async function renderPages(folder: string) {
  const options = { maxBuffer: 256 * 1024 * 1024, env: { ...process.env, NODE_ENV: 'production' } };
  const script = join(import.meta.dirname, 'render-pages.js');
  const { stdout } = await promisify(execFile)(process.execPath, [script, folder], options);
  const pages = Object.entries<{ html: string; errors: string[] }>(JSON.parse(stdout));
  return {
    html: Object.fromEntries(pages.map(([path, { html }]) => [path, html])),
    failures: pages.flatMap(([path, { errors }]) => errors.map((error) => `${path}: ${error}`)),
  };
}
