import { describe, expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { folderChecker } from '../../core/platforms/checkers';
import { findExamples } from '../../core/snippets/find';
import { scriptOf } from '../../core/snippets/transcript';
import { requiredVariables } from '../../core/snippets/variables';
import { tempFolder } from '../support/folders';

const found = (files) => findExamples(folderChecker(new Folder(tempFolder(files))).site);

describe('finding examples', () => {
  it('finds fences in lists, quotes and components, without their indentation', () => {
    const page =
      '1. Step\n\n   ```JS{1}\n   a();\n   ```\n\n> ~~~py\n> b()\n> ~~~\n\n<Tabs>\n  <Tab title="A">\n    ```bash\n    c\n    ```\n  </Tab>\n</Tabs>\n';
    const { examples } = found({ 'a.mdx': page.replaceAll('\n', '\r\n') });
    expect(examples.map(({ line, language, code }) => [line, language, code])).toEqual([
      [3, 'javascript', 'a();'],
      [7, 'python', 'b()'],
      [13, 'shell', 'c'],
    ]);
  });

  it('leaves out indented code, commented fences and fences inside fences', () => {
    const page = '    indented\n\n<!--\n```sh\nold\n```\n-->\n\n````md\n```sh\ninner\n```\n````\n';
    expect(found({ 'a.md': page }).examples.map(({ language }) => language)).toEqual(['md']);
  });

  it('opts out only the fence that is marked', () => {
    const fence = (info = '') => `\`\`\`sh ${info}\nx\n\`\`\`\n\n`;
    const page = `<!-- galley-no-run -->\n${fence()}${fence()}{/* galley-no-run: deletes data */}\n\n${fence()}${fence('no-run')}${fence('title="no-run"')}`;
    expect(found({ 'a.md': page }).examples.map(({ optedOut }) => optedOut)).toEqual([true, false, true, true, false]);
  });

  it('reports a page that cannot be read, and goes on', () => {
    const { examples, findings } = found({ 'a.md': new Uint8Array([0xe9, 0x20]), 'b.md': '```\nx\n```\n' });
    expect(findings).toMatchObject([{ file: 'a.md', rule: 'file-unreadable' }]);
    expect(examples).toMatchObject([{ file: 'b.md', language: 'text' }]);
  });
});

it.each([
  ['shell', 'bash', '$ echo a\na\n$ echo \\\n  b\nb', 'echo a\n\necho \\\n  b\n'],
  ['shell', 'console', '$ cat <<EOF\n> five\n> EOF\nfive', 'cat <<EOF\nfive\nEOF\n'],
  ['shell', 'console', '$ for a in 1; do\n>   echo $a\n> done\n1', 'for a in 1; do\n  echo $a\ndone\n'],
  ['shell', 'console', "$ npm test # it's quick\n> vitest\nok", "npm test # it's quick\n\n"],
  ['shell', 'console', 'only output', ''],
  ['shell', 'sh', 'echo a\necho b', 'echo a\necho b'],
  ['python', 'python', '>>> if 1:\n...   print(2)\n2\n...', 'if 1:\n  print(2)\n\n'],
])('keeps the commands of a %s %s transcript: %j', (language, tag, code, script) => {
  expect(scriptOf({ language, tag, code })).toBe(script);
});

it.each([
  ['javascript', 'f(process.env.A, process.env["B"], `${process.env.C}`)', ['A', 'B', 'C']],
  ['javascript', 'const { A, B = 1, C: c } = process.env', ['A', 'C']],
  ['javascript', 'process.env.A ?? 1; if (process.env.B) f(process.env.B); process.env.C = "1" // process.env.D', []],
  ['python', 'f(os.environ["A"], os.getenv("B"), os.getenv("C", "1"), os.environ.get("D") or 2)', ['A', 'B']],
  ['python', 'if "A" in os.environ:\n  print(os.environ["A"]) # os.environ["B"]', []],
  ['shell', "echo \"it's $AA\" ${BB} ${CC:-1} '$DD' \\$EE $PWD $1 # $FF", ['AA', 'BB']],
  ['shell', 'AA=1; for BB in 1; do echo $AA $BB; done; [ -z "$CC" ]; DD=$DD tool', ['DD']],
  ['shell', "cat <<'END'\n$AA\nEND", []],
])('names the variables that %s needs: %j', (language, script, names) => {
  expect(requiredVariables(language, script)).toEqual(names);
});
