// The link checkers that `galley check` is measured against. They are installed in the cache, not in the project.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../core/review/user-folders';

const PACKAGES = ['mint@4.2.941', 'remark-cli@12.0.1', 'remark-frontmatter@5.0.0', 'remark-validate-links@13.1.0'];

export interface Tool {
  name: string;
  /** For Node, in the site's folder. */
  args: string[];
  /** What its output holds once it has checked the site. */
  done: RegExp;
}

export function installRivals(): (Tool & { timesSlower: number })[] {
  const prefix = join(cacheFolder(), 'bench-tools');
  const installed = (path: string): string => join(prefix, 'node_modules', path);
  if (!existsSync(installed('.package-lock.json'))) {
    mkdirSync(prefix, { recursive: true });
    const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefix', '.'];
    spawnSync('npm', ['install', ...flags, ...PACKAGES], { cwd: prefix, shell: process.platform === 'win32' });
  }
  const plugin = (name: string, options = ''): string[] => ['--use', installed(`${name}/index.js`) + options];
  return [
    {
      name: 'mint broken-links --check-anchors',
      args: [installed('mint/index.js'), 'broken-links', '--check-anchors'],
      done: /broken links? (found|in)/,
      timesSlower: 5,
    },
    {
      name: 'remark-validate-links',
      args: [
        ...[installed('remark-cli/cli.js'), '.', '--ext', 'md,mdx', '--no-stdout', '--no-config'],
        // Read as plain Markdown, which is quicker: remark-mdx refuses a page that has a {#id}.
        ...plugin('remark-frontmatter'),
        ...plugin('remark-validate-links', '=repository:false'),
      ],
      done: /no issues found|\d+ warnings?/,
      timesSlower: 1,
    },
  ];
}
