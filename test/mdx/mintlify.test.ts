import { describe, expect, test } from 'vitest';
import { COMPONENTS } from '../../core/platforms/mintlify/target/components';
import { tempFolder } from '../support/folders';
import { renderPages } from '../support/render';
import { HEAD, mintlifySite, toMdx } from './support';

const CASES: [name: string, source: string, expected: string][] = [
  ['a callout', '<Check>Done</Check>', '<Callout type="success">Done</Callout>'],
  [
    'tabs',
    '<Tabs defaultTabIndex={1}>\n  <Tab title="Go 1.2">A</Tab>\n</Tabs>',
    '<Tabs defaultIndex={1}>\n  <Tab id="go-1-2" title="Go 1.2">A</Tab>\n</Tabs>',
  ],
  [
    'a field',
    '<ParamField query="pageSize" type="int">How many</ParamField>',
    '<Field location="query" id="param-page-size" name="pageSize" type="int">How many</Field>',
  ],
  [
    'a code group',
    '<RequestExample>\n\n```js Node app lines highlight={1}\na\n```\n\n</RequestExample>',
    '<CodeGroup titles={["Node app"]}>\n\n```js title="Node app" {1} showLineNumbers\na\n```\n\n</CodeGroup>',
  ],
  [
    'anchors',
    "## What's new\n\n## Old {#kept}",
    '## What\'s new <span id="what’s-new" />\n\n## Old <span id="kept" />',
  ],
  ['math', 'So $a_{i}$.\n\n$$\n\\frac{a}{b}\n$$', 'So <Latex>`a_{i}`</Latex>.\n\n```math\n\\frac{a}{b}\n```'],
  ['a style string', '<p style="margin-top: 0">A</p>', '<p style={{ marginTop: "0" }}>A</p>'],
  [
    'loose marks in a table',
    '| A |\n| - |\n| <b>a/*</b> |\n| <b>b/*</b> |',
    '| A |\n| - |\n| <b>a/\\*</b> |\n| <b>b/\\*</b> |',
  ],
  ['a variable', 'Get {{ver}}, or `v{{ver}}`.', 'Get 2.1, or `v2.1`.'],
  ['a reader’s data', 'Hi {user.name}', 'Hi {/* MIGRATE: this uses user, which is not defined: {user.name} */}'],
  [
    'code on the page',
    'export const A = () => <Tip>{useState(1)[0]}</Tip>;\n\n<A />',
    'import { useState } from "react";\nimport { Callout } from "./mdx-components.js";\n\n' +
      'export const A = () => <Callout type="tip">{useState(1)[0]}</Callout>;\n\n<A />',
  ],
];

const migrateBody = (text: string) =>
  toMdx(mintlifySite({ 'page.mdx': text }, { variables: { ver: '2.1' } })).outputs['page.mdx'];
const asWindowsSavesIt = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;

test.each(CASES)('converts %s, also with CRLF and a byte order mark', (_name, source, expected) => {
  expect(migrateBody(`${HEAD}${source}\n`)).toBe(`${HEAD}${expected}\n`);
  expect(migrateBody(asWindowsSavesIt(`${HEAD}${source}\n`))).toBe(asWindowsSavesIt(`${HEAD}${expected}\n`));
});

test("shows the content of each of Mintlify's components", async () => {
  const names = [...COMPONENTS.keys()].filter((name) => !/^(Icon|Tree\.File|Color\.Item)$/.test(name));
  const body = names.map((name) => `<${name}>\n\nInside ${name}.\n\n</${name}>\n`).join('\n');
  const cases = Object.fromEntries(CASES.map(([, source], index) => [`case-${index}.mdx`, `${HEAD}${source}\n`]));
  const { html, failures } = await renderPages(
    tempFolder(toMdx(mintlifySite({ 'page.mdx': HEAD + body, ...cases })).outputs),
  );
  expect(failures).toEqual([]);
  expect(names.filter((name) => !html['page.mdx'].includes(`Inside ${name}.`))).toEqual([]);
});

test('snippets render with their props, exports and components', async () => {
  const { outputs, assets } = toMdx(
    mintlifySite({
      'a/page.mdx': `${HEAD}import Greet from '/snippets/greet.mdx';
import { port } from '../shared/values.mdx';
import { Count } from '/snippets/count.jsx';

<Greet name="Ada" />

Port {port}. <Count />

<Snippet file="old-one.mdx" />

![Logo](../images/a.png)
`,
      'snippets/greet.mdx': '<Note>Hello {name}</Note>\n',
      'shared/values.mdx': 'export const port = 80;\n',
      'snippets/count.jsx':
        '// Counts {up}.\nconst start = 3;\n\nexport const Count = () => <Badge>{useState(start)[0]}</Badge>;\n',
      '_snippets/old-one.mdx': '<Tip>Older</Tip>\n',
      'images/a.png': '',
    }),
  );
  const { html, failures } = await renderPages(tempFolder(outputs));
  expect(failures).toEqual([]);
  for (const shown of ['"note">Hello Ada', 'Port 80.', '"mdx-badge">3', '"tip">Older', 'src="/images/a.png"'])
    expect(html['a/page.mdx']).toContain(shown);
  expect(assets).toEqual([{ from: 'images/a.png', to: 'images/a.png' }]);
});

test('a component that galley.yaml maps is written as mapped', () => {
  const settings = { components: { Variation: { component: 'Panel', props: { is: 'title' } } } };
  const { outputs } = toMdx(mintlifySite({ 'page.mdx': `${HEAD}<Variation is="a">A</Variation>\n` }), { settings });
  expect(outputs['page.mdx']).toBe(`${HEAD}<Panel title="a">A</Panel>\n`);
});

describe('the navigation', () => {
  const pages = Object.fromEntries(['a', 'b', 'api/c', 'left-out'].map((name) => [`${name}.mdx`, HEAD]));
  const outline = (outputs: Record<string, string>) =>
    JSON.parse(outputs['navigation.json']).sections.map(({ title, version, locale, items }) =>
      [locale?.code, version?.label, title, ...JSON.stringify(items).match(/(?<="href":")[^"]+/g)!]
        .filter(Boolean)
        .join(' '),
    );

  test('follows divisions and references, and hides what it leaves out', () => {
    const anchors = [
      { anchor: 'Learn', groups: [{ group: 'Start', root: 'b', pages: ['a'] }] },
      { anchor: 'Blog', href: 'https://blog.example' },
    ];
    const versions = [
      { version: 'v2', tabs: [{ tab: 'Guides', anchors }] },
      { version: 'v1', dropdowns: [{ dropdown: 'API', pages: ['api/c', 'GET /users'] }] },
    ];
    const config = {
      navigation: { languages: [{ $ref: './nav/en.json', language: 'en' }] },
      redirects: [
        { source: '/old', destination: '/a' },
        { source: '/v0/:slug*', destination: '/api/:slug*' },
      ],
    };
    const { outputs, migration } = toMdx(
      mintlifySite({ ...pages, 'nav/en.json': JSON.stringify({ versions }) }, config),
    );
    expect(outline(outputs)).toEqual(['en v2 Guides / Learn /b /a https://blog.example', 'en v1 API /api/c']);
    expect(outputs['left-out.mdx']).toContain('hidden: true');
    expect(JSON.parse(outputs['redirects.json'])).toEqual([{ source: '/', destination: '/b' }, ...config.redirects]);
    expect(migration.findings.map(({ message }) => message)).toEqual([expect.stringContaining('API description')]);
  });

  test('is read from mint.json, also in a subfolder', () => {
    const config = {
      tabs: [{ name: 'API', url: 'api' }],
      navigation: [
        { group: 'Start', pages: ['b', { group: 'More', pages: ['a'] }] },
        { group: 'Calls', pages: ['api/c'] },
      ],
    };
    const files = Object.entries({ ...pages, 'mint.json': JSON.stringify(config) });
    const { outputs } = toMdx(Object.fromEntries(files.map(([path, text]) => [`docs/${path}`, text])));
    expect(outline(outputs)).toEqual(['Documentation /b /a', 'API /api/c']);
  });

  test('that cannot be read is reported, and the pages still move', () => {
    const { outputs, migration } = toMdx({ ...pages, 'docs.json': '{ "name": ' });
    expect(migration.findings).toMatchObject([{ file: 'docs.json', severity: 'error' }]);
    expect(outputs['a.mdx']).toBe(HEAD);
  });
});
