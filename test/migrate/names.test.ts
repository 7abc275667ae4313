import { describe, expect, test } from 'vitest';
import { cleanName, cleanRoute } from '../../core/rules/site/names';
import { DOCUSAURUS_CONFIG, migrateFiles } from '../support/migrate';

const urlsOf = (files) =>
  Object.fromEntries(migrateFiles(files).migration.units.map(({ sourcePath, url }) => [sourcePath, url]));

test.each([
  ['Getting Started', 'getting-started'],
  ['Café & crème', 'cafe-creme'],
  ['Cafe\u0301', 'cafe'],
  ['Größe', 'grosse'],
  ['100% done?', '100-done'],
  ['a%20b', 'a-b'],
  ["What's new in v1.2", 'whats-new-in-v1.2'],
  ['入门 指南', '入门-指南'],
  ['Новый файл', 'новый-файл'],
  ['हिन्दी', 'हिन्दी'],
  ['CON', 'con-page'],
  ['nul.txt', 'nul-page.txt'],
  ['🎉', 'page'],
])('%s is called %s', (name, clean) => expect(cleanName(name)).toBe(clean));

test('long names and deep paths are cut, and stay distinct', () => {
  const [one, two] = ['one', 'two'].map((end) => cleanName(`${'word '.repeat(40)}${end}`));
  expect(one).not.toBe(two);
  expect(one.length).toBeLessThanOrEqual(60);
  expect(cleanRoute(Array(8).fill('a folder with a rather long name').join('/')).length).toBeLessThanOrEqual(180);
});

test('of two names that clean to one, the clean name keeps its address', () => {
  expect(urlsOf({ 'A B.md': 'x', 'a-b.md': 'y' })).toEqual({ 'A B.md': '/a-b-2', 'a-b.md': '/a-b' });
});

test('a Docusaurus page keeps a valid address, and is redirected from one that is not', () => {
  const files = { 'docusaurus.config.js': DOCUSAURUS_CONFIG, 'docs/Café.md': 'x', 'docs/My Page.md': 'y' };
  expect(urlsOf(files)).toEqual({ 'docs/Café.md': '/docs/Café', 'docs/My Page.md': '/docs/my-page' });
  expect(JSON.parse(migrateFiles(files).outputs['redirects.json'])).toEqual([
    { source: '/docs/My%20Page', destination: '/docs/my-page' },
  ]);
});

// Only such a file system can hold them.
describe.runIf(process.platform === 'linux')('names that differ only by case', () => {
  test('pages get distinct addresses', () => {
    expect(urlsOf({ 'API.md': 'x', 'api.md': 'y' })).toEqual({ 'API.md': '/api-2', 'api.md': '/api' });
  });

  test('images get distinct files', () => {
    const names = ['Shot.png', 'shot.png', 'sh ot.png', 'sh-ot.png'];
    const page = names.map((name) => `![x](<${name}>)`).join('\n');
    const { assets } = migrateFiles({ 'page.md': page, ...Object.fromEntries(names.map((name) => [name, name])) });
    expect(new Set(assets.map(({ to }) => to.toLowerCase())).size).toBe(4);
    expect(assets).toContainEqual({ from: 'shot.png', to: 'shot.png' });
  });
});
