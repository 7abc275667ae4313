import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chooseTarget, findSource } from '../../core/platforms/registry';
import { proveContent, type ContentProofInput } from '../../core/proof/content';

function prove(source: string, output: string, more: Partial<ContentProofInput> = {}) {
  return proveContent({
    source,
    output,
    removes: [],
    sourcePath: 'a.md',
    targetPath: 'a.mdx',
    sourceFormat: 'mdx',
    targetProof: chooseTarget('mintlify').proof,
    ...more,
  });
}
const quotes = (...args: Parameters<typeof prove>) => prove(...args).map(({ message }) => /“(.*)”/.exec(message)?.[1]);

describe('faithful output', () => {
  it.each([
    ['a heading as the title', '# Get `it`s *going*\n\nText', '---\ntitle: Get its going\n---\nText'],
    [
      'a repeated title',
      '---\ntitle: Go\nsidebar_label: On\ntags: [x]\n---\n# Go',
      '---\ntitle: Go\nsidebarTitle: On\n---\n',
    ],
    ['code with placeholders', '<CodeBlock>{`run <a> --to <b>`}</CodeBlock>', '```\nrun <a> --to <b>\n```'],
    ['an admonition', '- :::tip[Be **sure**]\n  Text\n  :::', '- <Tip>\n  **Be sure**\n\n  Text\n  </Tip>'],
    [
      'a summary',
      '<details>\n<summary>A &amp; caf&eacute;</summary>\nText\n</details>',
      '<Accordion title="A & café">\nText\n</Accordion>',
    ],
    [
      'tabs',
      '<Tabs groupId="os">\n<TabItem value="m" label="Mac">x</TabItem>\n</Tabs>',
      '<Tabs>\n<Tab title="Mac">x</Tab>\n</Tabs>',
    ],
    [
      'live fences',
      '```mdx-code-block\nimport A from "a";\n\n<Tabs>\n```\nText\n```mdx-code-block\n</Tabs>\n```',
      '<Tabs>\nText\n</Tabs>',
    ],
    ['magic comments', '> ```js title="a.js"\n> // highlight-next-line\n> go();\n> ```', '```js a.js {1}\ngo();\n```'],
    ['a code component', '<CodeBlock language="js">{`go(1);\\nstop();`}</CodeBlock>', '```js\ngo(1);\nstop();\n```'],
    ['comments, ids and emoji', '## Go {#go-on}\n<!-- old\n\nnote --> :tada: 1:2:3', '## Go\n🎉 1:2:3'],
    ['an autolink', '<https://a.example/b>', '[https://a.example/b](https://a.example/b)'],
    ['an imported image', 'import a from "./a.png";\n\n<Image img={a} alt="Cat" />', '![Cat](/img/a.png)'],
    [
      'an inline tag that is dropped only as a block',
      'Be <em>sure</em>\n<em>now</em>',
      'Be <em>sure</em>\n<em>now</em>',
    ],
    ['an imported component', '<Box>Text</Box>', '<Box>Text</Box>\n\nimport { Box } from "/snippets/box.jsx";'],
    ['markup in code', '`<!--` a `{` b `-->` c `}`', '`<!--` a `{` b `-->` c `}`'],
  ])('passes %s', (_, source, output) => {
    expect(quotes(source, output)).toEqual([]);
    expect(quotes(`\uFEFF${source.replaceAll('\n', '\r\n')}`, output.replaceAll('\n', '\r\n'))).toEqual([]);
  });

  it('passes a declared removal, and only that', () => {
    expect(quotes('one two three', '', { removes: [{ start: 4, end: 7 }] })).toEqual(['one', 'three']);
  });
});

describe('losses', () => {
  it.each([
    ['text in a comment', 'Keep this here', 'Keep {/* this */} here', ['this']],
    ['a block tag that Mintlify drops', '<figure>\n\n![A cat](/a.png)\n\n</figure>', undefined, ['A cat', '/a.png']],
    ['a lone inline tag', 'a\n\n<strong>Read me</strong>\n\nb', undefined, ['Read me']],
    ['an unknown component', 'Use <Term>this</Term> one', undefined, ['this']],
    ['a label', '<TabItem label="Mac">x</TabItem>', '<Tab>x</Tab>', ['Mac']],
    ['text that a new label repeats', 'Go on', '---\nsidebarTitle: Go on\n---\n', ['Go on']],
    ['text that new code repeats', 'Add it', '```\nAdd it\n```', ['Add it']],
    ['text that an unseen prop repeats', '<Card icon="go" /> go', '<Card icon="go" />', ['go']],
    ['a symbol in code', '```\na += 1\n```', '```\na = 1\n```', ['a += 1']],
    ['code that became prose', '```\ngo()\n```', 'go()', ['go()']],
    ['a fence title', '```js title="app"\ngo()\n```', '```js\ngo()\n```', ['app']],
    ['a tick in a table', '| a | ✅ |', '| a | |', ['✅']],
    ['a link', '[a](./a.md) [b](https://b.example)', '[a](/a) b', ['https://b.example']],
    ['a changed external link', '[b](https://b.example)', '[b](https://c.example)', ['https://b.example']],
    ['a definition', '[a][x]\n\n[x]: https://a.example', '[a][x]', ['https://a.example']],
    [
      'one of two themed images',
      '<T sources={{ light: useBaseUrl("/l.png"), dark: "/d.png" }} />',
      '![](/l.png)',
      ['/d.png'],
    ],
    ['a snippet', 'import A from "./_a.mdx";\n\n<A />', 'import A from "/snippets/a.mdx";', ['<A />']],
  ])('quotes %s', (_, source, output, expected) => {
    expect(quotes(source, output ?? source)).toEqual(expected);
  });

  it('drops no tag for another target', () => {
    expect(
      quotes('<figure>\na\n</figure>', '<figure>\na\n</figure>', { targetProof: chooseTarget('mdx').proof }),
    ).toEqual([]);
  });

  it('knows that braces are text in CommonMark and HTML, and an expression in the output', () => {
    expect(quotes('Hi {name}', 'Hi {name}', { sourceFormat: 'md' })).toEqual(['name']);
    expect(quotes('<p>Hi {name}</p>', 'Hi {name}', { sourceFormat: 'html' })).toEqual(['name']);
    expect(quotes('Hi {name}\n\n    <b>x</b>', 'Hi \\{name\\}\n\n```\n<b>x</b>\n```', { sourceFormat: 'md' })).toEqual(
      [],
    );
  });

  it('tells a rewritten link from a swapped one', () => {
    const rewrites = (target: string) => [target.replace('.md', '').replace('.', '')];
    const source = '[one](./a.md) [two](./b.md)';
    expect(quotes(source, '[one](/a) [two](/b/)', { rewrites })).toEqual([]);
    expect(quotes(source, '[one](/a) [two](/c)', { rewrites })).toEqual(['./b.md']);
    expect(quotes(source, '[one](/b) [two](/a)', { rewrites })).toEqual(['./a.md', './b.md']);
  });

  it('points at the one of several equal words that went', () => {
    const lines = ['open the door', 'shut the gate', 'ring the bell'];
    expect(prove(lines.join('\n'), lines.join('\n').replace('the gate', 'gate'))).toMatchObject([
      { file: 'a.md', side: 'source', rule: 'content-lost', severity: 'error', line: 2, column: 6, endColumn: 9 },
    ]);
  });

  it('finds each planted loss on its line', () => {
    const blocks: ((word: string) => [source: string, output: string])[] = [
      (word) => [`Some ${word} text.`, `Some ${word} text.`],
      (word) => [`:::note ${word}\nBody\n:::`, `<Note>\n**${word}**\n\nBody\n</Note>`],
      (word) => [`<details><summary>${word}</summary>x</details>`, `<Accordion title="${word}">x</Accordion>`],
      (word) => [`- a\n  \`\`\`js\n  ${word}();\n  \`\`\``, `- a\n  \`\`\`js\n  ${word}();\n  \`\`\``],
      (word) => [`| \`<${word}>\` | b |`, `| \`<${word}>\` | b |`],
      (word) => [`[a](https://x.example/${word})`, `[a](https://x.example/${word})`],
      (word) => [`<img src={require('./a.png').default} alt="${word}" />`, `![${word}](/a.png)`],
    ];
    const pages = fc.array(fc.constantFrom(...blocks), { minLength: 1, maxLength: 30 });
    fc.assert(
      fc.property(pages, fc.nat(), (chosen, pick) => {
        const page = (side: 0 | 1) => chosen.map((block, at) => block(`w${at}w`)[side]).join('\n\n');
        const word = `w${pick % chosen.length}w`;
        const line =
          page(0)
            .split('\n')
            .findIndex((text) => text.includes(word)) + 1;
        expect(prove(page(0), page(1))).toEqual([]);
        expect(prove(page(0), page(1).replace(word, ''))).toMatchObject([
          { line, message: expect.stringContaining(word) },
        ]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('pages that do not parse', () => {
  const pieces = [
    '<a ',
    '<b>',
    '</b>',
    '<u>',
    '</u>',
    '{',
    '}',
    '`',
    '```',
    '"',
    '[',
    '](',
    ')',
    '<!--',
    '/*',
    '$',
    '\\',
    '\n',
    '> ',
    '- ',
    'import ',
    'export const ',
    ':::',
    '&',
    'a',
    '=',
    ' ',
  ];

  it('never throws', () => {
    const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(
        text,
        text,
        fc.constantFrom('mdx' as const, 'md' as const, 'html' as const),
        (source, output, sourceFormat) => {
          for (const { line } of prove(source, output, { sourceFormat }))
            expect(line).toBeLessThanOrEqual(source.split('\n').length);
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });

  it.each(pieces)('reads on after 50,000 of %j', (piece) => {
    expect(quotes(`first\n\n${piece.repeat(50_000)}`, piece.repeat(50_000))[0]).toMatch(/^first/);
  });
});

describe("Confluence's storage format", () => {
  const lost = (source: string, output: string) =>
    quotes(source, output, { sourceFormat: 'html', sourceProof: findSource('confluence').proof });

  it('has settings that no reader sees, and code that is compared by line', () => {
    const macro =
      '<ac:structured-macro ac:name="code"><ac:parameter ac:name="theme">Midnight</ac:parameter>' +
      '<ac:plain-text-body><![CDATA[a < b]]></ac:plain-text-body></ac:structured-macro>';
    expect(lost(macro, '```\na < b\n```')).toEqual([]);
    expect(lost(macro, '```\na > b\n```')).toEqual(['a < b']);
  });

  it('names an image and its words in attributes', () => {
    const image = '<ac:image ac:alt="Kettle"><ri:attachment ri:filename="a.png" /></ac:image>';
    expect(lost(image, '![Kettle](/a.png)')).toEqual([]);
    expect(lost(image, '')).toHaveLength(2);
  });
});
