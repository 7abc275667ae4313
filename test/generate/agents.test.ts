import { describe, expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { generate } from '../../core/generate';
import { readRepoFacts } from '../../core/generate/facts';
import { tempFolder, writeFiles } from '../support/folders';

const factsOf = (files: Record<string, string>) => readRepoFacts(new Folder(tempFolder(files)));
const commandsOf = (files: Record<string, string>) =>
  factsOf(files).commands.map((each) => `${each.purpose}: ${each.command}`);
const agents = (root: string) => generate(new Folder(root), { generator: 'agents', options: {} });

describe("a repository's facts", () => {
  it.each<[string, Record<string, string>, string[]]>([
    [
      'pnpm',
      { 'package.json': '\uFEFF{"scripts":{"test:unit":"x"}}', 'pnpm-lock.yaml': '' },
      ['setup: pnpm install', 'test: pnpm run test:unit'],
    ],
    [
      'uv',
      { 'pyproject.toml': '[project]\nname="a"\n[tool.ruff]\n[dependency-groups]\ndev=["pytest>=8"]', 'uv.lock': '' },
      ['setup: uv sync', 'test: uv run pytest', 'lint: uv run ruff check .'],
    ],
    [
      'Go',
      { 'go.mod': 'module a.example/b', 'cmd/b/main.go': 'package main\nfunc main() {}' },
      ['run: go run ./cmd/b', 'test: go test ./...'],
    ],
    ['Cargo', { 'Cargo.toml': '[package]\nname="a"', 'src/main.rs': '' }, ['run: cargo run', 'test: cargo test']],
    ['Maven', { 'pom.xml': '<project/>', mvnw: '' }, ['test: ./mvnw test']],
    ['Gradle', { 'build.gradle.kts': 'application {}' }, ['run: gradle run', 'test: gradle test']],
    [
      'Swift',
      { 'Package.swift': '.executableTarget(name: "a"), .testTarget(name: "b")' },
      ['run: swift run a', 'test: swift test'],
    ],
    ['CMake', { 'CMakeLists.txt': 'project(a)\nenable_testing()' }, ['test: ctest --test-dir build']],
    [
      '.NET',
      { 'My App.sln': '', 't/T.csproj': '<Project><P Include="xunit"/></Project>' },
      ["test: dotnet test 'My App.sln'"],
    ],
    ['a project in a folder', { 'web/package.json': '{"scripts":{"test":"x"}}' }, ['test: (cd web && npm test)']],
  ])('has the commands of %s', (_name, files, commands) => {
    expect(commandsOf(files)).toEqual(expect.arrayContaining(commands));
  });

  it('takes make targets, and what CI runs on a change', () => {
    const steps =
      '[{run: "make test"}, {run: "npm publish"}, {run: "a ${{ matrix.b }}"}, {run: b, working-directory: c}]';
    expect(
      commandsOf({
        Makefile: 'lint := 1\n.PHONY: test\ntest: a\r\n\tb\n',
        '.github/workflows/ci.yml': `on: [push]\njobs: {a: {steps: ${steps}}}`,
        '.github/workflows/stale.yml': 'on: {schedule: []}\njobs: {a: {steps: [{run: nightly}]}}',
      }),
    ).toEqual(['test: make test', 'ci: make test', 'ci: (cd c && b)']);
  });

  it('names environment variables, and holds no value', () => {
    const facts = factsOf({
      '.env': 'PRIVATE=swordfish',
      '.env.example': 'DECLARED=swordfish',
      'a.py': 'os.environ.get("PY", "swordfish")\n# os.getenv("COMMENTED")\nos.environ["HOME"]\nenviron["REMOTE_ADDR"]',
      'a.ts': 'const { ONE, TWO = "swordfish" } = process.env; process.env.TS',
      'a.test.ts': 'process.env.IN_TEST',
    });
    expect(facts.environment.map(({ name }) => name)).toEqual(['DECLARED', 'ONE', 'PY', 'TS', 'TWO']);
    expect(JSON.stringify(facts)).not.toContain('swordfish');
  });

  it('takes no Go test or library for a program', () => {
    expect(factsOf({ 'go.mod': 'module a', 'a_test.go': 'package a\nvar s = `\nfunc main() {}`' }).entryPoints).toEqual(
      [],
    );
  });
});

describe('AGENTS.md', () => {
  it("leaves out empty sections, and keeps a person's text", async () => {
    const root = tempFolder({ 'package.json': '{"name":"kiln"}' });
    const first = (await agents(root)).files[0]?.text ?? '';
    expect(first.match(/^#.*/gm)).toEqual(['# kiln', '## Stack', '## Setup']);
    writeFiles(root, { 'AGENTS.md': `${first}\nAsk first.\n`, 'package.json': '{"scripts":{"test":"x"}}' });
    expect((await agents(root)).files[0]?.text).toMatch(/## Test\n\n```sh\nnpm test\n[^]*Ask first\.\n$/);
  });

  it('reports a manifest that does not parse, and goes on', async () => {
    const { files, findings } = await agents(tempFolder({ 'package.json': '{', 'go.mod': 'module a' }));
    expect(findings.map(({ file }) => file)).toEqual(['package.json']);
    expect(files[0]?.text).toContain('go test ./...');
  });
});
