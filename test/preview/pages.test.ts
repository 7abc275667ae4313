import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/folders';
import { all, DOCUSAURUS, MINTLIFY, openSite, outline, PICTURE } from './support';

test('each side is read by its own platform, and a rejected change shows as its readers would get it', async () => {
  const { api, preview } = await openSite({
    ...DOCUSAURUS,
    'docs/a.md':
      'Start.\n\n:::caution[Hot]\n\nMind it.\n\n:::\n\n<details>\n<summary>Why</summary>\n\nSteam.\n\n</details>\n\nEnd.\n',
  });
  const { source, output } = await preview('docs/a.md');
  expect(outline(source.nodes)).toBe('p(Start.)callout:warning"Hot"(p(Mind it.))accordion"Why"(p(Steam.))p(End.)');
  expect(outline(output.nodes)).toContain('callout:warning(p(strong(Hot))p(Mind it.))accordion"Why"(p(Steam.))');
  expect(output.nodes.at(-1)).toEqual(source.nodes.at(-1));

  await api.call('decidePage', { page: 'docs/a.md', state: 'rejected' });
  const rejected = outline((await preview('docs/a.md')).output.nodes);
  expect(rejected).toContain('p(:::caution[Hot])');
  expect(rejected).toContain('dropped"Mintlify drops <details> with all that is in it"');
});

test('partials are inlined with their props, and images are read before they are copied', async () => {
  const { api, preview } = await openSite({
    ...DOCUSAURUS,
    'docs/a.mdx': 'import Part from \'./_part.mdx\';\n\n<Part who="Ada" />\n\n[Next](./b.md#top)\n',
    'docs/b.md': '## Top\n',
    'docs/_part.mdx': 'Hello {props.who}\n\n![Pot](/pot.svg)\n',
    'static/pot.svg': PICTURE,
  });
  const { source, output } = await preview('docs/a.mdx');
  for (const { nodes } of [source, output]) {
    expect(outline(nodes)).toContain('(p(HelloAda)p(image()))');
    const find = (type) => all(nodes).find((node) => node.type === type);
    expect(await api.call('previewImage', { id: find('image').id })).toBe(`data:image/svg+xml;base64,${btoa(PICTURE)}`);
    expect(find('image').at).toBe(all(source.nodes).find(({ type }) => type === 'image').at);
    expect(find('image').at).toBeGreaterThan(find('box').at);
    expect(find('link').link).toEqual({ kind: 'page', page: 'docs/b.md', fragment: 'top' });
  }
});

test('tabs take their titles from values, and fences their marked lines from comments', async () => {
  const { preview } = await openSite({
    ...DOCUSAURUS,
    'docs/a.mdx': `<Tabs defaultValue="b" values={[{ value: 'a', label: 'Apt' }, { value: 'b', label: 'Brew' }]}>
<TabItem value="a">

- One
</TabItem>
<TabItem value="b">

\`\`\`js title="x.js"
a();
// highlight-next-line
b();
\`\`\`

</TabItem>
</Tabs>
`,
  });
  const { source, output } = await preview('docs/a.mdx');
  for (const { nodes } of [source, output]) {
    expect(outline(nodes)).toContain('tabs(tab"Apt"(ul(li(p(One))))tab"Brew"(code"x.js"(a();\nb();)))');
    expect(all(nodes).filter(({ open }) => open)).toMatchObject([{ label: 'Brew' }]);
    expect(all(nodes).find(({ type }) => type === 'code').highlighted).toEqual([2]);
  }
});

test('a page checked in place that does not compile is drawn, with its error', async () => {
  const { preview } = await openSite(
    {
      ...MINTLIFY,
      'a.mdx':
        'import Loop from "/snippets/loop.mdx";\nimport { Own } from "/snippets/own.jsx";\n\n<Loop />\n\n<Own>Kept</Own>\n\n<Nope>Lost</Nope>\n\n<Note>\n\nOpen $x^2$\n',
      'snippets/loop.mdx': 'import Loop from "/snippets/loop.mdx";\n\n<Loop />\n',
    },
    'check',
  );
  const { source } = await preview('a.mdx');
  expect(source.error?.message).toBeTruthy();
  expect(outline(source.nodes)).toBe(
    'snippet"snippets/loop.mdx"(placeholder"Snippet includes itself"())unknown"Own"(Kept)' +
      'dropped"Mintlify has no <Nope>, and shows none of it"(Lost)callout:note(p(Openmath(x^2)))',
  );
});

test('no file outside the opened folder is read', async () => {
  const root = tempFolder({ '.git/HEAD': '', 'out.svg': PICTURE, 'site/a.md': '![](../out.svg) ![](./link.svg)\n' });
  symlinkSync(join(root, 'out.svg'), join(root, 'site/link.svg'));
  const { api, preview } = await openSite({}, 'check', join(root, 'site'));
  expect(outline((await preview('a.md')).output.nodes)).toBe(`p(${'placeholder"Image not found"()'.repeat(2)})`);
  await expect(api.call('previewImage', { id: '../out.svg' })).rejects.toThrow('No previewed page');
});
