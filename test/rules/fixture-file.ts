import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/*
 * fixtures/<source>/<rule id>.txt holds the cases of one rule. `== name` starts a case, and each `-- ` line a part:
 *   -- page [PATH]     the page under test       -- expect [PATH]   its output, and where it goes
 *   -- source PATH     another source file       -- target PATH     a file that the target already has
 *   -- review          the rule's change needs a person; without this line it must be safe
 *   -- finds RULE:LINE the page's findings, all of them
 *   -- settings JSON
 * A page with no path is a body: it and its output get a title in frontmatter, which takes four lines.
 *
 * _site.txt holds one case, which the others start from: its files, its settings and the path of its page. Where that
 * page and its output have text, it stands around each body in place of the title, and `@BODY@` marks the spot.
 */
const SITE_FILE = '_site.txt';
const BODY = '@BODY@\n';
const TITLED = `---\ntitle: Page\n---\n\n${BODY}`;

interface Site {
  pagePath: string;
  source: Record<string, string>;
  expected: string;
  settings: object;
}

export type Fixture = ReturnType<typeof readCase>;

const around = (frame: string | undefined, body: string) =>
  (frame?.includes(BODY) ? frame : TITLED).replace(BODY, () => body);

function readCase(platform: string, rule: string, text: string, site?: Site) {
  const [head, ...parts] = text.split(/^-- /m);
  const fixture = {
    platform,
    rule,
    name: head.trim(),
    pagePath: site?.pagePath ?? '',
    /** Set when the case needs nothing but its own body, so that it can be combined with others. */
    body: undefined as string | undefined,
    source: { ...site?.source },
    target: {} as Record<string, string>,
    expected: '',
    expectedPath: '',
    needsReview: false,
    finds: [] as string[],
    settings: { ...site?.settings },
  };
  for (const part of parts) {
    const [, kind, argument, rest] = /^(\w+) ?(.*)\n([^]*)$/.exec(part)!;
    const content = rest.replace(/\n+$/, '\n');
    if (kind === 'page') {
      if (argument) delete fixture.source[fixture.pagePath];
      fixture.pagePath = argument || fixture.pagePath;
      fixture.source[fixture.pagePath] = argument ? content : around(site?.source[site.pagePath], content);
      fixture.body = argument ? undefined : content;
    } else if (kind === 'expect') {
      fixture.expected = fixture.body === undefined ? content : around(site?.expected, content);
      fixture.expectedPath = argument;
    } else if (kind === 'source') fixture.source[argument] = content;
    else if (kind === 'target') fixture.target[argument] = content;
    else if (kind === 'review') fixture.needsReview = true;
    else if (kind === 'finds') fixture.finds = argument.split(' ');
    else if (kind === 'settings') Object.assign(fixture.settings, JSON.parse(argument));
    else throw new Error(`${rule}.txt: no part is called "${kind}"`);
  }
  if (parts.some((part) => /^(source|target|settings)/.test(part))) fixture.body = undefined;
  return fixture;
}

const dir = join(import.meta.dirname, 'fixtures');

const casesIn = (platform: string, file: string) =>
  readFileSync(join(dir, platform, file), 'utf8')
    .split(/^== /m)
    .slice(1);

export const fixtures = readdirSync(dir).flatMap((platform) => {
  const site = readCase(platform, '_site', casesIn(platform, SITE_FILE)[0]);
  return readdirSync(join(dir, platform))
    .filter((file) => file !== SITE_FILE)
    .flatMap((file) => casesIn(platform, file).map((text) => readCase(platform, file.replace('.txt', ''), text, site)));
});
