/** A page, from the number of times that its one construct is repeated. */
export type Shape = (count: number) => string;

const times =
  (piece: (at: number) => string, before = '', after = '\n'): Shape =>
  (count) =>
    before + Array.from({ length: count }, (_, at) => piece(at)).join('') + after;
const same = (piece: string, before?: string, after?: string): Shape => times(() => piece, before, after);
const macro = (name: string, body: string): string =>
  `<ac:structured-macro ac:name="${name}"><ac:rich-text-body>${body}</ac:rich-text-body></ac:structured-macro>`;

const MARKDOWN: Record<string, Shape> = {
  'one paragraph': times((at) => `Line ${at} has *some* words and \`code\`.\n`),
  'one table': times((at) => `| row ${at} | a<br>b [c](./other.md) |\n`, '| A | B |\n| - | - |\n'),
  'one list': times((at) => `- Item ${at} with [a link](./other.md)\n`),
  'links on one line': times((at) => `[link ${at}](./other.md) `),
  'broken links': times((at) => `[link](./gone-${at}.md) [part](#none-${at})\n`),
  'tags on one line': same('<b class="x">a</b><br> '),
  'comments on one line': same('a <!-- note --> '),
  fences: times((at) => `\`\`\`js title="${at}.js"\nrun(${at});\n\`\`\`\n\n`),
  headings: times((at) => `## Part ${at} {#id-${at}}\n\n[Back](#id-${at})\n\n`),
  'equal headings': same('## Usage\n\nWords.\n\n'),
  'findings in one paragraph': same('Under <5 ms {a b} for $5 or $6 <Foo> <https://a.example>\n'),
  'findings on one line': same('Under <5 ms {a b} for $5 or $6 <Foo/> <https://a.example> '),
  'unclosed tags': same('<div>\n\nWords\n\n'),
  'unclosed brackets': same('[a ![b ( {c <d e="f '),
  'unclosed braces': same('{ a\n\n', '', '}\n'),
  'frontmatter keys': times((at) => `key${at}: [a, b]\n`, '---\n', '---\n\nWords\n'),
  spaces: same(' '.repeat(40), 'a', 'b <br>\n'),
};

const HTML: Record<string, Shape> = {
  'one paragraph': times((at) => `Line ${at} has <em>some</em> {words}<br/>`, '<p>', '</p>'),
  paragraphs: times((at) => `<h2>Part ${at}</h2><p>See <a href="https://a.example/${at}">this</a></p>`),
  'one table': times((at) => `<tr><td>${at}</td><td><p>a</p></td></tr>`, '<table>', '</table>'),
  'one list': times((at) => `<li>Item ${at}</li>`, '<ul>', '</ul>'),
};

interface ShapedSource {
  /** A site's files, given its one large page. */
  site(page: string): Record<string, string>;
  shapes: Record<string, Shape>;
}

const NOTION_ID = '0123456789abcdef'.repeat(2);

export const SHAPED_SOURCES: Record<string, ShapedSource> = {
  docusaurus: {
    site: (page) => ({
      'docusaurus.config.js': `module.exports = { title: 'T', url: 'https://a.example', baseUrl: '/', presets: [['classic', {}]] };`,
      'docs/page.md': page,
      'docs/other.md': '# Other\n',
    }),
    shapes: {
      ...MARKDOWN,
      admonitions: same(':::tip Title\n\nWords\n\n:::\n\n'),
      'unclosed admonitions': same(':::tip\n\nWords\n\n'),
      tabs: times((at) => `<TabItem value="t${at}">\n\nWords\n\n</TabItem>\n`, '<Tabs>\n', '</Tabs>\n'),
      imports: times((at) => `import A${at} from '@site/src/A${at}';\n\n<A${at} />\n\n`),
    },
  },
  gitbook: {
    site: (page) => ({ '.gitbook.yaml': 'root: ./\n', 'SUMMARY.md': '* [Page](page.md)\n', 'page.md': page }),
    shapes: {
      'one table': MARKDOWN['one table'] as Shape,
      'tags on one line': MARKDOWN['tags on one line'] as Shape,
      'leading comments': same('<!-- note -->\n'),
      hints: same('{% hint style="info" %}\nWords\n{% endhint %}\n\n'),
      'unclosed blocks': same('{% tabs %}\n{% tab title="a\n\n'),
    },
  },
  readme: {
    site: (page) => ({
      'docs/Start/page.md': page,
      'docs/Start/_order.yaml': '- page\n',
      'docs/_order.yaml': '- Start\n',
    }),
    shapes: {
      callouts: same('> 📘 Title\n>\n> Words <<name>>\n\n'),
      'magic blocks': same('[block:callout]\n{"type": "info", "body": "Words"}\n[/block]\n\n'),
      'unclosed blocks': same('[block:code]\n{"codes": [\n\n'),
    },
  },
  mintlify: {
    site: (page) => ({ 'docs.json': '{"name":"T","navigation":{"pages":["page"]}}', 'page.mdx': page }),
    shapes: { components: same('<Note>Words</Note>\n\n<Card title="A" href="/page" />\n\n') },
  },
  markdown: {
    site: (page) => ({ 'page.md': page, 'other.md': '# Other\n' }),
    shapes: {
      alerts: same('> [!NOTE]\n> Words\n\n'),
      'raw HTML': same('<tr><td>a_*b*</td></tr>\n', '<table>\n', '</table>\n'),
      'indented code': same('Words\n\n    run();\n\n'),
    },
  },
  notion: {
    site: (page) => ({ [`Page ${NOTION_ID}.md`]: `# Page\n\n${page}` }),
    shapes: {
      'one paragraph': MARKDOWN['one paragraph'] as Shape,
      callouts: same('<aside>\n💡 Words **bold **here\n\n</aside>\n\n'),
    },
  },
  confluence: {
    site: (page) => ({ 'Page.xml': macro('info', '<p>Words</p>') + page }),
    shapes: { ...HTML, macros: same(macro('note', '<p>Words</p>')) },
  },
};
