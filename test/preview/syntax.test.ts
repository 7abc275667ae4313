import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAFE_TAGS } from '../../core/preview/allow-list';
import { draw } from '../../core/preview/draw';
import { readPageFile } from '../../core/preview/files';
import { markdownPlatform } from '../../core/preview/platforms';
import type { PreviewSyntax } from '../../core/rules/preview-syntax';
import { matchingTop } from '../../renderer/preview/scroll';
import { all, outline } from './support';

const findMarkers = (text) =>
  [...text.matchAll(/\{%.*?%\}/g)].map(({ 0: found, index }) => ({
    kind: 'tag',
    shape: 'opaque' as const,
    start: index,
    end: index + found.length,
  }));

async function drawn(text: string, preview: PreviewSyntax, isHtml = false) {
  const dialect = () => ({ syntax: 'commonmark' as const, math: false, indentedCode: true, findMarkers });
  const platform = { ...markdownPlatform([]), preview, dialect };
  const file = await readPageFile(platform, { path: 'a.md', text, isHtml }, async () => 'Shared');
  return draw(file.body, {
    file,
    pane: { platform, page: 'a.md', imageId: (path) => path, toSourceOffset: (at) => at, snippetsLeft: 9 },
  });
}

test('a platform explains its markers and quotes by a table', async () => {
  const nodes = await drawn(
    '{% hint style="careful" %}\nOne\n\n{% include path="./b.md" %}\n{% endhint %}\n\n> [!TIP]\n> Two\n',
    {
      markers: [
        { pattern: /^\{%\s*end/, role: 'close' },
        { pattern: /^\{%\s*include(?<attributes>.*)%\}/, role: 'alone', tag: 'include' },
        { pattern: /^\{%\s*(?<tag>[\w-]+)(?<attributes>.*)%\}/, role: 'open' },
      ],
      quotes: [{ pattern: /^\[!(?<style>\w+)\]/, tag: 'hint' }],
      tags: {
        hint: { as: 'callout', tone: { from: 'style', tones: { careful: 'warning' } } },
        include: { as: 'include', address: 'path' },
      },
    },
  );
  expect(outline(nodes)).toBe('callout:warning(p(One)snippet"b.md"(p(Shared)))callout:tip(p(Two))');
});

test('HTML and storage XML are read by selectors', async () => {
  const html =
    '<head><title>T</title></head><figure class="x callout">Hi</figure>' +
    '<ac:structured-macro ac:name="code"><ac:parameter ac:name="title">Run</ac:parameter>' +
    '<ac:plain-text-body><![CDATA[a < b]]></ac:plain-text-body></ac:structured-macro>' +
    '<ac:image><ri:attachment ri:filename="a.png" /></ac:image><ul><li>One<li>Two</ul>';
  const tags: PreviewSyntax['tags'] = {
    'figure.callout': { as: 'callout', tone: 'info' },
    'ac:structured-macro[ac:name=code]': {
      as: 'code',
      title: '<ac:parameter[ac:name=title]>',
      text: '<ac:plain-text-body>',
    },
    'ac:image': { as: 'image', address: '<ri:attachment>ri:filename' },
  };
  expect(outline(await drawn(html, { tags }, true))).toBe('callout:info(Hi)code"Run"(a < b)image()ul(li(One)li(Two))');
});

test('an HTML document is read as a browser reads it', async () => {
  const html = '<!DOCTYPE html><title>T</title><p><b>One<p>Two</b><table><tr><td colspan=2 class="a  b">Cell</table>';
  const nodes = await drawn(`\uFEFF${html}`, { tags: { 'td.b': { as: 'callout', title: 'colspan' } } }, true);
  expect(outline(nodes)).toBe('p(b(One))p(b(Two))table(tbody(tr(callout"2"(Cell))))');
  expect(all(nodes).find(({ kind }) => kind === 'callout').at).toBe(html.indexOf('<td') + 1);
});

test.each([
  ['too deep', '<div/>'.repeat(300)],
  ['too slow', `<i ${Array.from({ length: 300_000 }, (_, index) => `a${index}`).join(' ')}></i>`],
])("a document that is %s for a browser's parser is still shown", async (_why, body) => {
  const nodes = await drawn(`<html>${body}<p>The end</p>`, {}, true);
  expect(outline(nodes.slice(-1))).toBe('p(The end)');
});

test('whatever is written, only allowed tags and attributes come out', async () => {
  const pieces = [
    ...['<div onclick="a()" style="color:red">', '</div>', '<script>a()</script>', '<a href="javascript:a()">', '</a>'],
    ...[
      '<svg onload="a()">',
      '</svg>',
      '<iframe srcdoc="x">',
      '<constructor>',
      '<td colspan="2" background="x">',
      '<li>',
    ],
    ...['\n\n', '- ', '> ', 'word', '<br>', '{a}', '<form action="x">', '<details>', '<summary>', '</details>'],
  ];
  const safe = new Set(SAFE_TAGS.values());
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), fc.boolean(), async (parts, isHtml) => {
      for (const { tag, attributes = {}, link } of all(await drawn(parts.join(''), {}, isHtml))) {
        if (tag) expect(safe).toContain(tag);
        expect(Object.keys(attributes).filter((name) => !['colSpan', 'start'].includes(name))).toEqual([]);
        if (link) expect(link.kind).toBe('inert');
      }
    }),
    { seed: 5, numRuns: 300 },
  );
});

test('panes line up at the places that both have', () => {
  const short: [number, number][] = [
    [0, 0],
    [10, 100],
    [15, 120],
    [20, 200],
  ];
  const tall: [number, number][] = [
    [0, 0],
    [10, 900],
    [20, 1000],
  ];
  expect([0, 50, 100, 150].map((top) => matchingTop(top, short, tall))).toEqual([0, 450, 900, 950]);
});
