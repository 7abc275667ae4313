import type { Example } from '../../types';

export const SETUP_PAGE = { 'setup.mdx': '---\ntitle: Setup\n---\n\n## Install\n' };

/** A valid `docs.json`, less what an example changes. */
export function docsJson(changes: object = {}): string {
  const basics = { name: 'Docs', theme: 'mint', colors: { primary: '#0D9373' }, navigation: { pages: ['setup'] } };
  const lines = Object.entries({ ...basics, ...changes }).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

export const configExample = (bad: object, good: object = {}): Example => ({
  path: 'docs.json',
  bad: docsJson(bad),
  good: docsJson(good),
  files: SETUP_PAGE,
});
