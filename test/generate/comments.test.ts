import { describe, expect, it } from 'vitest';
import { scanText } from '../../core/code';
import { Folder } from '../../core/files/folder';
import { generate } from '../../core/generate';
import { changesFor } from '../../core/generate/changes';
import { commentFile } from '../../core/generate/comments/file';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, tempRepository } from '../support/git';

const comments = (root: string, options = {}) =>
  generate(new Folder(root), { generator: 'comments', options }, { cache: false });

async function commented(path: string, text: string, earlier?: string) {
  const { symbols } = await scanText(path, text);
  return commentFile(
    path,
    text,
    earlier,
    symbols.filter(({ kind }) => /function|method/.test(kind)),
  );
}

// A line that starts with + is what Galley adds.
const withoutAdded = (text: string) => text.replace(/^\+.*\n/gm, '');
const withAdded = (text: string) => text.replace(/^\+/gm, '');

describe('a new function', () => {
  it.each([
    [
      'a.py',
      '@cache\ndef get_user(user_id: int) -> str:  # noqa\n+    """Gets the user.\n+\n+    Args:\n+        user_id: The user ID.\n+\n+    Returns:\n+        The user.\n+    """\n    # Slow.\n    return ""\n',
    ],
    [
      'a.ts',
      'export class Pot {\n+  /**\n+   * Adds the water.\n+   *\n+   * @param cups - The cups.\n+   */\n  @logged\n  addWater(cups: number): void {}\n}\n',
    ],
    ['a.js', '+/** Reports whether it is hot. */\n// eslint-disable-next-line\nexport const isHot = () => true;\n'],
    ['a.go', 'package a\n\n+// GetUser gets the user.\n//go:noinline\nfunc GetUser(id int) {}\n'],
    [
      'Pot.java',
      'public class Pot {\n+\t/**\n+\t * Gets the size.\n+\t *\n+\t * @return The size.\n+\t */\n\t@Pure\n\tpublic int getSize() { return 1; }\n\t@Override\n\tpublic String toString() { return ""; }\n}\n',
    ],
    [
      'a.swift',
      '+/// Adds the water.\n+///\n+/// - Parameter pot: The pot.\n@inlinable\npublic func addWater(to pot: Int) {}\n',
    ],
    [
      'src/lib.rs',
      '+/// Adds the water.\n+///\n+/// # Arguments\n+///\n+/// * `cups` - The cups.\n#[inline]\npub fn add_water(cups: u8) {}\n',
    ],
    [
      'a.h',
      '+/**\n+ * Opens the pot.\n+ *\n+ * @param name The name.\n+ * @return The result.\n+ */\nint open_pot(const char *name);\n',
    ],
    [
      'Pot.cs',
      'public class Pot {\n+  /// <summary>Adds the water.</summary>\n+  /// <param name="cups">The cups.</param>\n  [Pure]\n  public void AddWater(int cups) {}\n}\n',
    ],
  ])('gets a comment in the style of %s, once', async (path, marked) => {
    for (const saved of [(text: string) => text, (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`]) {
      const { text, findings } = await commented(path, saved(withoutAdded(marked)));
      expect({ text, findings }).toEqual({ text: saved(withAdded(marked)), findings: [] });
      expect((await commented(path, text)).count).toBe(0);
    }
  });

  it.each([
    ['def is_empty(queue) -> bool', 'Reports whether the queue is empty.', 'True if the queue is empty.'],
    ['def base_url(req) -> str', 'Returns the base URL.', 'req: The request.'],
    ['def send(m: Mail, retry=True) -> Receipt', 'Sends the mail.', 'Whether to retry. Defaults to True.'],
    ['def find_user_by_id(id) -> Row', 'Finds the user by ID.', '    The user.'],
  ])('words %s from its names, types and defaults', async (head, ...phrases) => {
    const { text } = await commented('a.py', `${head}:\n    pass\n`);
    for (const phrase of phrases) expect(text).toContain(phrase);
  });

  it('is left alone where code would have to move', async () => {
    const text = 'def one(): return 1\n';
    expect(await commented('a.py', text)).toMatchObject({ text, findings: [{ rule: 'comment-skipped' }] });
  });
});

describe('a new parameter', () => {
  it.each([
    [
      'a.py',
      'def f(a, b):\n    """Mine.\n\n    Args:\n        a: One\n            more.\n+        b: The value.\n\n    Returns:\n        It.\n    """\n',
    ],
    [
      'a.py',
      'def f(a, b):\n    """Mine.\n\n    :param a: One.\n    :type a: int\n+    :param b: The value.\n    :return: It.\n    """\n',
    ],
    [
      'a.py',
      'def f(a, b):\n    """Mine.\n\n    Parameters\n    ----------\n    a : int\n        One.\n+    b\n+        The value.\n    """\n',
    ],
    [
      'a.js',
      '/**\n * Mine.\n * @param a One\n * more.\n+ * @param b - The value.\n * @returns It.\n */\nexport function f(a, b) {}\n',
    ],
    ['a.go', 'package a\n\n// F is mine.\n+// It takes b.\nfunc F(a, b int) {}\n'],
  ])('joins what a person wrote in %s', async (path, marked) => {
    for (const ending of ['\n', '\r\n']) {
      const now = withoutAdded(marked).replaceAll('\n', ending);
      const { text } = await commented(path, now, now.replace('a, b', 'a'));
      expect(text).toBe(withAdded(marked).replaceAll('\n', ending));
      expect((await commented(path, text, now.replace('a, b', 'a'))).count).toBe(0);
    }
  });

  it('opens up a one-line comment, and reports a parameter that has gone', async () => {
    const source = (name: string) => `/** Uses old. */\nexport function f(${name}) {}\n`;
    expect(await commented('a.js', source('size'), source('old'))).toMatchObject({
      text: '/**\n * Uses old.\n *\n * @param size - The size.\n */\nexport function f(size) {}\n',
      findings: [{ rule: 'comment-stale', line: 2 }],
    });
  });
});

it('takes the public functions that are new since the latest tag, committed or not, for review', async () => {
  const old = 'export function old() {}\n';
  const root = tempRepository({ 'a.js': old, 'b.js': old });
  git(root, 'tag', 'v1');
  commitAll(root, { 'a.js': `${old}export function run() {}\nfunction hidden() {}\n` });
  writeFiles(root, { 'c.js': 'export function stop() {}\n' });
  const { files } = await comments(root);
  expect(files.map(({ path }) => path)).toEqual(['a.js', 'c.js']);
  expect(changesFor(files[0], files[0].before)).toMatchObject([
    { risk: 'review', edits: [{ text: '/** Runs. */\n' }] },
  ]);
  expect((await comments(root, { all: true })).files).toHaveLength(3);
  expect((await comments(tempFolder({ 'a.js': old }))).files).toHaveLength(1);
  await expect(comments(root, { since: 'nope' })).rejects.toThrow(/nope is not a commit/);
});
