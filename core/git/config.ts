import { readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { withSlashes } from '../base/paths';
import { attempt } from '../model/errors';
import picomatch from 'picomatch';

const MAX_INCLUDE_DEPTH = 10;
const SECTION = /^\s*\[\s*([\w.-]+)(?:\s+"(.*)")?\s*\](.*)$/;
const SETTING = /^\s*([a-z][\w-]*)\s*(?:=(.*)|[#;].*)?$/i;

/** The text of one of git's own small files, or nothing where there is none. */
export function readOptional(file: string): string {
  return attempt(() => (statSync(file).isFile() ? readFileSync(file, 'utf8').replace(/^\uFEFF/, '') : '')) ?? '';
}

export function userGitFile(name: string): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', name);
}

/** A work tree's own git folder, and the one that it shares with linked work trees. */
export function gitFolders(top: string): { gitDir: string; commonDir: string } {
  const named = /^gitdir: (.+)/.exec(readOptional(join(top, '.git')))?.[1];
  const gitDir = resolve(top, named?.trim() ?? '.git');
  return { gitDir, commonDir: resolve(gitDir, readOptional(join(gitDir, 'commondir')).trim()) };
}

/** A remote's address, which may be in the form `user@host:path`. Null for a local path. */
export function remoteUrl(remote: string): URL | null {
  const url = URL.parse(remote.replace(/^([^/:]{2,}):(?!\/\/)\/?/, 'ssh://$1/'));
  return url?.host ? url : null;
}

/** Git's settings, for a machine with no git to ask. isomorphic-git reads neither the user's file nor includes. */
export class GitConfig {
  private readonly values = new Map<string, string>();
  /** An `includeIf` condition that only git can judge. The settings may then be incomplete. */
  unknownCondition?: string;

  constructor(
    private readonly gitDir: string,
    commonDir: string,
    private readonly branch: string | undefined,
  ) {
    const { GIT_CONFIG_NOSYSTEM, GIT_CONFIG_SYSTEM, GIT_CONFIG_GLOBAL } = process.env;
    const system = GIT_CONFIG_NOSYSTEM ? [] : [GIT_CONFIG_SYSTEM ?? '/etc/gitconfig'];
    const user = GIT_CONFIG_GLOBAL ? [GIT_CONFIG_GLOBAL] : [userGitFile('config'), join(homedir(), '.gitconfig')];
    for (const file of [...system, ...user, join(commonDir, 'config')]) this.load(file, 0);
    if (this.isOn('extensions.worktreeconfig')) this.load(join(gitDir, 'config.worktree'), 0);
  }

  /** Keys are in lower case. */
  get(key: string): string | undefined {
    return this.values.get(key);
  }

  isOn(key: string): boolean {
    return /^(true|yes|on|1)$/i.test(this.get(key) ?? '');
  }

  path(key: string, base: string): string | undefined {
    const value = this.get(key);
    return value ? resolve(base, inHome(value)) : undefined;
  }

  private load(file: string, depth: number): void {
    let section = '';
    let subsection: string | undefined;
    for (const line of readOptional(file)
      .replace(/\\\r?\n/g, '')
      .split(/\r?\n/)) {
      const header = SECTION.exec(line);
      if (header) [section, subsection] = [header[1]?.toLowerCase() ?? '', header[2]];
      const [, name, raw = 'true'] = SETTING.exec(header?.[3] ?? line) ?? [];
      if (name === undefined) continue;
      const key = `${section}.${name.toLowerCase()}`;
      const value = unquoted(raw);
      this.values.set(subsection === undefined ? key : `${section}.${subsection}.${name.toLowerCase()}`, value);
      const included = key === 'include.path' || (key === 'includeif.path' && this.holds(subsection ?? '', file));
      if (included && depth < MAX_INCLUDE_DEPTH) this.load(resolve(dirname(file), inHome(value)), depth + 1);
    }
  }

  private holds(condition: string, file: string): boolean {
    const [, kind, written = ''] = /^(gitdir|gitdir\/i|onbranch):(.+)$/.exec(condition) ?? [];
    if (!kind) {
      this.unknownCondition = condition;
      return false;
    }
    const pattern = written.replace(/\/$/, '/**');
    if (kind === 'onbranch') return picomatch.isMatch(this.branch ?? '', pattern);
    const placed = withSlashes(inHome(pattern).replace(/^\.(?=\/)/, () => dirname(file)));
    const whole = /^(\/|[a-z]:)/i.test(placed) ? placed : `**/${placed}`;
    return picomatch.isMatch(withSlashes(this.gitDir), whole, { dot: true, nocase: kind === 'gitdir/i' });
  }
}

function inHome(path: string): string {
  return path.replace(/^~(?=\/)/, homedir);
}

function unquoted(raw: string): string {
  const value = /^(?:"(?:\\.|[^"\\])*"|\\.|[^"\\#;])*/.exec(raw)?.[0] ?? '';
  return value.trim().replace(/\\(.)|"/g, '$1');
}
