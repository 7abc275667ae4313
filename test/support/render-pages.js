// Renders every page of a folder as a user's own site would: node render-pages.js FOLDER. Prints JSON, by page.
// Each page is compiled twice, with no plugin and with frontmatter and GFM, and Node itself resolves its imports.
import { compileSync } from '@mdx-js/mdx';
import { cpSync, mkdtempSync, readdirSync, readFileSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';

const [folder] = process.argv.slice(2);
const all = readdirSync(folder, { recursive: true });
const files = all.filter((path) => /^[^.].*\.mdx?$/.test(path));
const results = Object.fromEntries(files.map((path) => [path.replaceAll('\\', '/'), { errors: [] }]));

/** Points an import of a page at that page's compiled twin. */
const importCompiled = () => (program) => {
  for (const { source } of program.body) {
    if (source && /\.mdx$/.test(source.value)) Object.assign(source, { value: `${source.value}.js`, raw: undefined });
  }
};

async function renderAll(remarkPlugins) {
  const built = mkdtempSync(join(tmpdir(), 'galley-mdx-'));
  const load = (path) => import(pathToFileURL(join(built, path)).href);
  symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), join(built, 'node_modules'), 'junction');
  writeFileSync(join(built, 'package.json'), '{"type": "module"}');
  for (const path of all.filter((each) => each.endsWith('mdx-components.js')))
    cpSync(join(folder, path), join(built, path));
  const { components } = await load('mdx-components.js');
  const eachPage = async (step) => {
    for (const [path, result] of Object.entries(results)) {
      await step(path, result).catch((error) => result.errors.push(`${error.line ?? ''} ${error.message}`.trim()));
    }
  };
  await eachPage(async (path) => {
    const value = readFileSync(join(folder, path));
    mkdirSync(dirname(join(built, path)), { recursive: true });
    writeFileSync(
      join(built, `${path}.js`),
      compileSync({ path, value }, { remarkPlugins, recmaPlugins: [importCompiled] }).value,
    );
  });
  await eachPage(async (path, result) => {
    if (result.errors.length > 0) return;
    result.html = renderToStaticMarkup(createElement((await load(`${path}.js`)).default, { components }));
  });
  rmSync(built, { recursive: true });
}

await renderAll([]);
await renderAll([remarkFrontmatter, remarkGfm]);
process.stdout.write(JSON.stringify(results));
