import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { Folder } from '../../core/files/folder';
import { readSettings, saveComponentMapping } from '../../core/settings/file';
import { settingsSchema } from '../../core/settings/schema';
import { tempFolder } from '../support/folders';

const folderWith = (text: string) => new Folder(tempFolder({ 'galley.yaml': text }));
const textIn = (folder: Folder) => readFileSync(folder.absolute('galley.yaml'), 'utf8');

describe('readSettings', () => {
  it('takes a missing file, an empty one and an empty key as not set', () => {
    expect(readSettings(new Folder(tempFolder()))).toEqual({});
    expect(readSettings(folderWith('# nothing yet\n'))).toEqual({});
    expect(readSettings(folderWith('\uFEFFkeepTags: true\r\ncomponents:\r\n'))).toEqual({ keepTags: true });
  });

  it.each([
    ['keepTags: true\nbasepath: /x', /line 2: basepath is not a setting\. The settings are .*basePath/],
    ['\nkeepTags: maybe', /line 2: keepTags is not valid: expected boolean/],
    ['components:\n  A: children\n  B: gone', /line 3: components\.B must be `children`/],
    ['a: 1\nb: [', /line 2: this is not valid YAML/],
    ['- a', /line 1: the file is not valid/],
    ['source: *missing', /galley\.yaml cannot be read/],
    ['# x\n<<<<<<< HEAD\na: 1\n=======\n>>>>>>> b', /line 2: there is a git conflict/],
  ])('explains %j', (text, message) => {
    expect(() => readSettings(folderWith(text))).toThrow(message);
  });
});

describe('saveComponentMapping', () => {
  it('adds and removes mappings, keeping comments and line endings', () => {
    const before = '# Ours\r\nbasePath: "/docs" # for now\r\ncomponents:\r\n  # decided in May\r\n  A: children\r\n';
    const folder = folderWith(before);
    saveComponentMapping(folder, 'B.C', { component: 'Card', props: { url: 'href' } });
    expect(textIn(folder)).toBe(`${before}  B.C:\r\n    component: Card\r\n    props:\r\n      url: href\r\n`);
    saveComponentMapping(folder, 'B.C', undefined);
    expect(textIn(folder)).toBe(before);
  });

  it('starts a file, and sees it through the same Folder', () => {
    const folder = new Folder(`${tempFolder()}/new`);
    readSettings(folder);
    saveComponentMapping(folder, 'A', 'children');
    saveComponentMapping(folder, 'B', { snippet: '/snippets/b.mdx' });
    expect(readSettings(folder)).toEqual({ components: { A: 'children', B: { snippet: '/snippets/b.mdx' } } });
  });

  it.each(['# Ours\n', 'components:\n  # Ours\n', 'components: # Ours\n'])('keeps the comment of %j', (text) => {
    const folder = folderWith(text);
    saveComponentMapping(folder, 'A', 'children');
    expect(textIn(folder)).toContain('# Ours');
    expect(readSettings(folder)).toEqual({ components: { A: 'children' } });
  });

  it('leaves a broken file alone', () => {
    const folder = folderWith('a: [');
    expect(() => saveComponentMapping(folder, 'A', 'children')).toThrow(/not valid YAML/);
    expect(textIn(folder)).toBe('a: [');
  });
});

it('galley.schema.json is current (`npx vitest run test/settings -u` writes it)', async () => {
  const schema = { title: 'galley.yaml', ...z.toJSONSchema(settingsSchema, { target: 'draft-7', io: 'input' }) };
  const text = await format(JSON.stringify(schema, null, 2), { parser: 'json', printWidth: 120 });
  await expect(text).toMatchFileSnapshot('../../galley.schema.json');
});
