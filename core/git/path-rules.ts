import { join, posix } from 'node:path';
import { memoized } from '../base/lazy';
import { readOptional, userGitFile, type GitConfig } from './config';
import { unsupported } from './index-file';
import { withLf } from './line-endings';
import ignore from 'ignore';
import picomatch from 'picomatch';

/** One ignore or attributes file, and the folder that its patterns start from. */
type RuleFile = [file: string, folder: string];

/** Gives the settings that one line of an attributes file has for a path. */
type AttributeRule = (path: string) => string[];

const NEEDS_GIT = ['filter', 'ident', 'working-tree-encoding'];

/** What `.gitignore` and `.gitattributes` say of a path, for a machine with no git to ask. */
export class PathRules {
  private readonly ignoresIn = memoized((file: string) => ignore({ ignorecase: false }).add(readOptional(file)));
  private readonly attributesIn = memoized(readAttributes);

  constructor(
    private readonly top: string,
    private readonly gitDir: string,
    private readonly config: GitConfig,
  ) {}

  isIgnored(path: string): boolean {
    const files: RuleFile[] = [
      [this.config.path('core.excludesfile', this.top) ?? userGitFile('ignore'), ''],
      [join(this.gitDir, 'info/exclude'), ''],
      ...this.filesAbove(path, '.gitignore'),
    ];
    let ignored = false;
    for (const [file, folder] of files) {
      const verdict = this.ignoresIn(file).test(path.slice(folder.length));
      ignored = verdict.ignored || (ignored && !verdict.unignored);
    }
    return ignored;
  }

  /** The bytes that git would store. Throws a Refusal where that takes a filter, such as LFS. */
  async stored(path: string, content: Buffer, committed: () => Promise<Buffer | undefined>): Promise<Buffer> {
    const attributes = this.attributesOf(path);
    const needed = NEEDS_GIT.find((name) => attributes.get(name));
    if (needed) throw unsupported(`a ${needed} attribute on ${path}`);
    const text = attributes.get('text') ?? attributes.get('crlf') ?? (attributes.get('eol') ? true : undefined);
    const autocrlf = this.config.isOn('core.autocrlf') || this.config.get('core.autocrlf') === 'input';
    if (!content.includes('\r\n') || text === false || (text === undefined && !autocrlf)) return content;
    // When left to guess, git keeps the line endings of a file that was committed with CRLF.
    return text !== true && (await committed())?.includes('\r\n') ? content : withLf(content);
  }

  private attributesOf(path: string): Map<string, string | boolean> {
    const files: RuleFile[] = [
      [this.config.path('core.attributesfile', this.top) ?? userGitFile('attributes'), ''],
      ...this.filesAbove(path, '.gitattributes'),
      [join(this.gitDir, 'info/attributes'), ''],
    ];
    const found = new Map<string, string | boolean>();
    for (const [file, folder] of files) {
      for (const setting of this.attributesIn(file).flatMap((rule) => rule(path.slice(folder.length)))) {
        const [, sign, name = '', value] = /^([!-]?)([^=]*)(?:=(.*))?$/.exec(setting) ?? [];
        if (sign === '!') found.delete(name);
        else found.set(name, value ?? sign !== '-');
      }
    }
    return found;
  }

  private filesAbove(path: string, name: string): RuleFile[] {
    const parts = path.split('/');
    return parts.map((_, depth) => {
      const folder = parts.slice(0, depth).join('/');
      return [join(this.top, folder, name), folder && `${folder}/`];
    });
  }
}

function readAttributes(file: string): AttributeRule[] {
  return readOptional(file)
    .split('\n')
    .flatMap((line) => {
      const [pattern, ...settings] = line.trim().split(/\s+/);
      if (!pattern || pattern.startsWith('#')) return [];
      if (/^(\[attr\]|")/.test(pattern)) throw unsupported('a macro or a quoted pattern in .gitattributes');
      const isMatch = picomatch(pattern.replace(/^\/(?=.)/, ''), { dot: true, nobrace: true, noextglob: true });
      const spelledOut = settings.map((setting) => (setting === 'binary' ? '-text' : setting));
      return (path: string) => (isMatch(pattern.includes('/') ? path : posix.basename(path)) ? spelledOut : []);
    });
}
