import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOCUSAURUS_CONFIG } from '../support/migrate';

/*
 * fixtures/<source>/<rule id>.txt holds the cases of one rule. `== name` starts a case, and each `-- ` line a part:
 *   -- page [PATH]     the page under test       -- expect [PATH]   its output, and where it goes
 *   -- source PATH     another source file       -- target PATH     a file that the target already has
 *   -- review          the rule's change needs a person; without this line it must be safe
 *   -- finds RULE:LINE the page's findings, all of them
 *   -- settings JSON
 * A page with no path is a body: it and its output get a title in frontmatter, which takes four lines.
 */
const TITLE = '---\ntitle: Page\n---\n\n';
const DEFAULTS: Record<string, { page: string; files: Record<string, string> }> = {
  docusaurus: { page: 'docs/page.md', files: { 'docusaurus.config.js': DOCUSAURUS_CONFIG } },
};

export type Fixture = ReturnType<typeof readCase>;

function readCase(platform: string, rule: string, text: string) {
  const [head, ...parts] = text.split(/^-- /m);
  const fixture = {
    platform,
    rule,
    name: head.trim(),
    pagePath: DEFAULTS[platform].page,
    /** Set when the case needs nothing but its own body, so that it can be combined with others. */
    body: undefined as string | undefined,
    source: { ...DEFAULTS[platform].files },
    target: {} as Record<string, string>,
    expected: '',
    expectedPath: '',
    needsReview: false,
    finds: [] as string[],
    settings: {},
  };
  let lead = '';
  for (const part of parts) {
    const [, kind, argument, rest] = /^(\w+) ?(.*)\n([^]*)$/.exec(part)!;
    const content = rest.replace(/\n+$/, '\n');
    if (kind === 'page') {
      lead = argument ? '' : TITLE;
      fixture.pagePath = argument || fixture.pagePath;
      fixture.source[fixture.pagePath] = lead + content;
      fixture.body = argument ? undefined : content;
    } else if (kind === 'expect') Object.assign(fixture, { expected: lead + content, expectedPath: argument });
    else if (kind === 'source') fixture.source[argument] = content;
    else if (kind === 'target') fixture.target[argument] = content;
    else if (kind === 'review') fixture.needsReview = true;
    else if (kind === 'finds') fixture.finds = argument.split(' ');
    else if (kind === 'settings') fixture.settings = JSON.parse(argument);
    else throw new Error(`${rule}.txt: no part is called "${kind}"`);
  }
  if (parts.some((part) => /^(source|target|settings)/.test(part))) fixture.body = undefined;
  return fixture;
}

const dir = join(import.meta.dirname, 'fixtures');

export const fixtures = readdirSync(dir).flatMap((platform) =>
  readdirSync(join(dir, platform)).flatMap((file) =>
    readFileSync(join(dir, platform, file), 'utf8')
      .split(/^== /m)
      .slice(1)
      .map((text) => readCase(platform, file.replace('.txt', ''), text)),
  ),
);
