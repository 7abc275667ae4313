import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { qualifiedName, scanFolder } from '../../core/code';
import { Folder } from '../../core/files/folder';
import { tempFolder } from '../support/folders';
import { lacks, projectRoot } from '../support/needs';

const PYTHON_MODULES = Number(process.env.PYTHON_MODULES ?? 60);

function expectAgreement(label: string, found: string[], expected: string[]) {
  const [ours, theirs] = [new Set(found), new Set(expected)];
  const extra = found.filter((key) => !theirs.has(key));
  const missing = expected.filter((key) => !ours.has(key));
  if (process.env.SHOW_AGREEMENT)
    console.log(label, { found: found.length, expected: expected.length, extra, missing });
  expect(expected.length).toBeGreaterThan(1000);
  expect(1 - extra.length / found.length, `precision: ${extra.slice(0, 20)}`).toBeGreaterThanOrEqual(0.99);
  expect(1 - missing.length / expected.length, `recall: ${missing.slice(0, 20)}`).toBeGreaterThanOrEqual(0.99);
}

describe('the scan agrees with', { timeout: 120_000 }, () => {
  test.skipIf(lacks('python3', spawnSync('python3', ['-V']).status === 0))('Python’s ast module', async () => {
    const root = tempFolder();
    const script = [join(import.meta.dirname, 'python-api.py'), root, String(PYTHON_MODULES)];
    const expected = JSON.parse(execFileSync('python3', script, { encoding: 'utf8', maxBuffer: 1 << 26 }));
    const { symbols, modules, errors } = await scanFolder(new Folder(root), { cache: false });
    expect(modules.length).toBeGreaterThanOrEqual(50);
    expect(errors).toEqual([]);

    const name = (symbol) => `${symbol.file} ${qualifiedName(symbol)}`;
    expectAgreement(`Python names in ${modules.length} modules`, symbols.map(name), expected.map(name));

    const detail = (symbol) =>
      `${name(symbol)}:${symbol.line} (${symbol.parameters.map((each) => each.name ?? each)}) ${symbol.doc.replace(/\s+/g, ' ').trim()}`;
    const defined = symbols.filter(({ signature }) => /^((async )?def|class) /.test(signature));
    expectAgreement('Python definitions', defined.map(detail), expected.filter(({ line }) => line).map(detail));
  });

  test('the TypeScript compiler’s exports for this project', async () => {
    const { symbols, modules } = await scanFolder(new Folder(projectRoot), { cache: false });
    const isTypeScript = ({ language }) => language === 'typescript';
    const files = modules.filter(isTypeScript);
    const program = ts.createProgram(
      files.map(({ file }) => join(projectRoot, file)),
      {
        noLib: true,
        noResolve: true,
        types: [],
        jsx: ts.JsxEmit.Preserve,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
      },
    );
    const checker = program.getTypeChecker();
    const expected = files.flatMap(({ file }) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(join(projectRoot, file)));
      return module ? checker.getExportsOfModule(module).map(({ name }) => `${file} ${name}`) : [];
    });

    const namesIn = (path: string) => {
      const own = symbols.filter(({ file, parent }) => file === path && !parent);
      const passed = files.find(({ file }) => file === path)?.reexports ?? [];
      return [
        ...own.map(({ name, isDefault }) => (isDefault ? 'default' : name)),
        ...passed.flatMap(({ name, file }) => (name === '*' ? namesIn(file) : name)),
      ];
    };
    const found = files.flatMap(({ file }) => [...new Set(namesIn(file))].map((name) => `${file} ${name}`));
    expectAgreement(`TypeScript exports of ${files.length} files`, found, expected);
  });
});
