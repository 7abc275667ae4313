// The link checkers that `galley check` is measured against.
import { installTools } from './tools';

const PACKAGES = ['mint@4.2.941', 'remark-cli@12.0.1', 'remark-frontmatter@5.0.0', 'remark-validate-links@13.1.0'];

export interface Tool {
  name: string;
  /** For Node, in the site's folder. */
  args: string[];
  /** What its output holds once it has checked the site. */
  done: RegExp;
}

export function installRivals(): (Tool & { timesSlower: number })[] {
  const installed = installTools('bench-tools', PACKAGES);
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
