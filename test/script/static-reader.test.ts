import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { StaticReader } from '../../core/script/static-reader';
import { Unknown } from '../../core/script/values';
import { tempFolder } from '../support/folders';

const load = (files: Record<string, string>) =>
  new StaticReader(new Folder(tempFolder(files)), '.').load(Object.keys(files)[0] ?? '');
const result = (body: string) => load({ 'a.js': `module.exports = (() => { ${body} })()` });
const unknown = expect.any(Unknown);

describe('gives what JavaScript gives', () => {
  it.each([
    'const { a, b: [c = 2, ...d], ...e } = { a: 1, b: [undefined, 3], f: 4 }; return [a, c, d, { ...e, [`k${a}`]: -c }]',
    "return ['b', 'a10', 'a9'].sort((x, y) => x.localeCompare(y, 'en', { numeric: true })).flatMap((x, i) => [x, i]).join('/')",
    "return ['/a/b'.replace(/^\\/(\\w)/, '$1!'), 'a-b'.replaceAll('-', (m) => m + m), /(b)/.exec('abc')[1], ' A '.trim().padEnd(3, '.')]",
    'const out = []; for (let i = 0; i < 9; i++) { if (i === 1) continue; if (i > 3) break; out.push(i) } for (const k in { a: 1 }) out.push(k); return out',
    'return f(5); function f(n) { return n < 2 ? 1 : n * f(n - 1) }',
    'const o = { a: { b: 1 }, c: 1, m() { return this.a.b } }; o.a.b += 1; o.d ??= 5; delete o.c; return [o.m(), Object.keys(o), o.x?.y.z ?? o.n?.()]',
    "switch (2) { case 1: return 'a'; case 2: case 3: return 'b'; default: return 'c' }",
    "try { JSON.parse('{'); return 1 } catch { try { throw new Error('x') } catch (e) { return e.message } }",
    'return Object.fromEntries(Object.entries({ a: 1, b: 2 }).filter(([, v]) => v > 1).map(([k, v]) => [k.toUpperCase(), v]))',
    "return [[...new Set([1, 1, 2])], new Map([['a', 1]]).get('a'), Array.from({ length: 2 }, (_, i) => i), [1, 2].reduce((a, b) => a + b), typeof window]",
    'const a = [1, 2, 3]; a.length = 1; return [a, [1].every((x) => x > 1), [0, 1].findIndex(Boolean)]',
  ])('%s', (body) => {
    expect(JSON.stringify(result(body))).toBe(JSON.stringify(runInNewContext(`(() => { ${body} })()`)));
  });
});

it('follows local modules, data files and reads of the folder', () => {
  const value = load({
    'site/config.ts': `import fs from 'node:fs';
      import * as path from 'path';
      import { fileURLToPath } from 'url';
      import { createRequire } from 'module';
      import yaml from 'js-yaml';
      import data from './data.json' with { type: 'json' };
      import { Kind, double } from './lib/index.js';
      const here = path.dirname(fileURLToPath(import.meta.url));
      const old = createRequire(import.meta.url)('./old.cjs');
      const late = await import('./lib');
      export default [data.a, Kind.B, await double(2), old.x, late.Kind.A, fs.readdirSync(path.join(here, 'lib')),
        yaml.load(fs.readFileSync(new URL('./b.yml', import.meta.url), 'utf8')).b, process.env.HOME] satisfies unknown[];`,
    'site/data.json': '{"a": 1}',
    'site/b.yml': 'b: yes please',
    'site/old.cjs': 'exports.x = 7',
    'site/lib/index.ts': "export * from './more'; export enum Kind { A, B = 'b' }",
    'site/lib/more.ts': 'export const double = async (n: number) => n * 2',
  });
  expect(value).toEqual([1, 'b', 4, 7, 0, ['index.ts', 'more.ts'], 'yes please', undefined]);
});

describe('what is not known', () => {
  it('remembers its package and line, and spoils nothing else', () => {
    const value = load({
      'a.js': "\nconst p = require('pkg');\nmodule.exports = { ...p, list: [1, ...p.x(), 2], text: `${p}` }",
    });
    expect(value).toMatchObject({
      list: [1, { packageName: 'pkg', place: { file: 'a.js', line: 2 } }, 2],
      text: unknown,
    });
  });

  it('makes unknown whatever an undecided branch would change', () => {
    const body =
      "let a = 1; const b = 2, l = []; if (require('p')) { a = 3; l.push(1) } require('p').forEach(() => l.push(2)); return [a, b, l]";
    expect(result(body)).toEqual([unknown, 2, [unknown, unknown]]);
  });

  it('includes a file that does not parse', () => {
    expect(load({ 'a.js': '\n\nexport default {' })).toMatchObject({
      place: { line: 3 },
      reason: expect.stringContaining('not valid'),
    });
  });
});

describe('an opened folder is data', () => {
  it('leads to no constructor or prototype', () => {
    const body =
      "return ['', [], {}, () => 1, /a/, new Set(), 1, require, Object, process].flatMap((v) => [v.constructor, v.__proto__, v.prototype])";
    expect(result(body)).toEqual(Array(30).fill(undefined));
    result(
      'const o = JSON.parse(\'{"__proto__": {}}\'); o.__proto__.polluted = 1; Object.assign({}, o).__proto__.polluted = 1',
    );
    expect({}).not.toHaveProperty('polluted');
  });

  it('writes nothing, and reads nothing outside', () => {
    const root = tempFolder({
      'outside.json': '1',
      'site/.git/HEAD': '',
      'site/a.js':
        "const fs = require('fs'); fs.writeFileSync(__dirname + '/made', ''); module.exports = [require('../outside.json'), fs.readFileSync('../outside.json')]",
    });
    expect(new StaticReader(new Folder(join(root, 'site')), '.').load('a.js')).toEqual([unknown, unknown]);
    expect(existsSync(join(root, 'site/made'))).toBe(false);
  });

  it.each([
    'while (true) {}',
    'const f = () => f(); try { f() } catch {} return 1',
    "let s = 'a'; for (;;) s += s",
    "return 'a'.repeat(1e9)",
    'let a = [1]; for (;;) a = [...a, ...a]',
    'return Array.from({ length: 1e9 })',
    "return /(a+)+$/.test('a'.repeat(60) + 'b')",
  ])('stops %s', (body) => expect(result(body)).toEqual(unknown));
});
