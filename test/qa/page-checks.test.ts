import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { STRICT_MDX } from '../../core/markdown/dialect';
import { readDocument } from '../../core/markdown/document';
import { findNotes } from '../../core/markdown/notes';
import { compile } from '../../core/platforms/mintlify/target/compile';
import { inferLanguage } from '../../core/qa/checks/code/infer-language';
import { DOCUSAURUS_CONFIG } from '../support/migrate';
import { findingsIn, findingsOfBody, HEAD, markedText, rulesInFolder, withFix } from './page-checks-support';

const F = '```';

describe('one fault gives one finding', () => {
  test.each([
    ['<Note>\nText\n</Tip>', 'mdx-unclosed-tag', '<Note>'],
    ['<Tabs>\n<Tab title="a">\nText\n</Tabs>', 'mdx-unclosed-tag', '<Tab title="a">'],
    ['A List<String> of names.', 'mdx-unclosed-tag', '<String>'],
    ['Text\n\n</div>', 'mdx-unclosed-tag', '</div>'],
    ['<Card title="a" cols={>\nText\n</Card>', 'mdx-stray-character', '<Card title="a" cols={>'],
    ['<Card cols={} />', 'mdx-stray-character', '<Card cols={} />'],
    ['From <1 to <5.', 'mdx-stray-character', '<'],
    ['import Intro from', 'mdx-stray-character', 'import Intro from'],
    ['<Note>\n- One\n  </Note>', 'mdx-split-tag', '<Note>'],
    [`<Note>\n${F}js\nrun();\n</Note>`, 'code-unclosed', `${F}js`],
    [`${F}md\n${F}js\nrun();\n${F}\n${F}\n\nText`, 'code-unclosed', `${F}md`],
    [':::note{title="A b"}\nText\n:::', 'mdx-leftover-syntax', ':::note{title="A b"}'],
    ['{% hint style="info" %}\nText\n{% endhint %}', 'mdx-leftover-syntax', '{% hint style="info" %}'],
    ['> ## Limits {#limits}', 'heading-unsupported-id', '{#limits}'],
    ['<figure>\n<center>Text</center>\n</figure>', 'mdx-dropped-tag', '<figure>'],
    ['import Chart from "chart";\n\n<Chart />', 'mdx-unresolved-import', '"chart"'],
    ['<img alt="a" src={require("./a.png")} />', 'mdx-expression', '{require("./a.png")}'],
    ['This is {{app-name}}.', 'mdx-undefined-variable', '{{app-name}}'],
    ['It matches a{2,3}.', 'mdx-expression', '{2,3}'],
    ['Set $HOME and $PATH.', 'mdx-price-as-math', '$HOME and $'],
    ['<a href=" Java\tScript:go()">Go</a>', 'security-javascript-link', 'href=" Java\tScript:go()"'],
  ])('%j', (body, rule, marked) => {
    const findings = findingsOfBody(`${body}\n`);
    expect(findings.map((finding) => [finding.rule, markedText(`${HEAD}${body}\n`, finding)])).toEqual([
      [rule, marked],
    ]);
  });

  test('a page that does not compile keeps its other findings', () => {
    const rules = findingsOfBody('<!-- a -->\n\n<Chart />\n\nIt is $5 or $6<br>\n').map(({ rule }) => rule);
    expect(rules).toEqual(['mdx-html-comment', 'mdx-unknown-component', 'mdx-price-as-math', 'mdx-unclosed-tag']);
  });

  test('frontmatter that cannot be read is not also said to lack a title', () => {
    for (const text of ['---\ntitle: a: b\n---\n', '\n---\ntitle: A\n---\n', '---\ntitle: A\n']) {
      const errors = findingsIn(text).filter(({ severity }) => severity === 'error');
      expect(errors.map(({ rule }) => rule)).toEqual(['frontmatter-invalid']);
    }
  });
});

test.each([
  `${F}html\n<script>a()</script> {x} <!-- TODO: a --> $5 and $6\n:::note\n${F}`,
  'Write `<br>`, `{id}`, `@theme/Tabs` or `javascript:go()`.',
  `${F}\`md\n${F}js\nrun();\n${F}\n${F}\``,
  'The area is $x^2$, or $2 + 3$, and a < b costs $5.',
  'export const port = 3000;\n\nUse {port}, {user.name} and {"{"}.',
  'export const Chart = () => <b>a</b>;\n\n<Chart />',
  'Some <strong>bold</strong> words.',
  '## Limits {#limits}',
  '<code>See https://example.com/a</code>',
])('%j has no finding', (body) => expect(findingsOfBody(`${body}\n`)).toEqual([]));

test('the variables of docs.json, a snippet’s props and its page’s imports are defined', () => {
  expect(
    findingsOfBody('This is {{release}} of {{app-name}}.\n', {
      'docs.json': '{"variables":{"release":"2","app-name":"A"}}',
    }),
  ).toEqual([]);
  const files = {
    'page.mdx': `${HEAD}import Part from "/snippets/part.mdx";\nimport { Chart } from "/snippets/chart.jsx";\n\n<Part />\n`,
    'snippets/chart.jsx': 'export const Chart = () => <b>a</b>;\n',
  };
  const findings = findingsIn('<Chart />\n\n<Graph />\n\nHello, {name}.\n', 'snippets/part.mdx', files);
  expect(findings).toMatchObject([{ rule: 'mdx-unknown-component', line: 3, usedBy: ['page.mdx'] }]);
});

describe('other platforms', () => {
  const docusaurus = (body: string) =>
    rulesInFolder({ 'docusaurus.config.js': DOCUSAURUS_CONFIG, 'docs/a.md': `# A\n\n${body}\n` });

  test('Docusaurus has its own syntax, and its own faults', () => {
    const own =
      "import Tabs from '@theme/Tabs';\n\n<!-- a -->\n\n## B {#b}\n\n:::note\n$5 or $6\n:::\n\n<details>\n<Chart />\n</details>";
    expect(docusaurus(own)).toEqual([]);
    expect(docusaurus(`${own}\n\nOne<br>{two}`)).toEqual(['mdx-unclosed-tag', 'mdx-expression']);
  });

  test('plain Markdown needs only a title', () => {
    expect(
      rulesInFolder({ 'a.md': '# A\n\n<!-- a -->\n{id} <5 <br> <https://example.com>\n', 'b.md': 'Text\n' }),
    ).toEqual(['title-missing']);
  });
});

describe('fixes', () => {
  test.each([
    ['# Step 1: Go\n\nText\n', '---\ntitle: "Step 1: Go"\n---\n\nText\n'],
    ['Text\n', '---\ntitle: Getting started\n---\n\nText\n'],
    ['---\ntitle:\n---\nText\n', '---\ntitle: Getting started\n---\nText\n'],
  ])('a title for %j', (text, fixed) => {
    const finding = findingsIn(text, '01-getting-started/index.mdx').find(({ severity }) => severity === 'error')!;
    expect(withFix(text, finding)).toBe(fixed);
  });

  test('where a block ends is a guess, unless only code follows', () => {
    const body = `${F}js\nrun();\n\n## Next\n`;
    const [guess] = findingsOfBody(body);
    expect(guess).toMatchObject({ severity: 'error', fix: { risk: 'review' } });
    expect(withFix(HEAD + body, guess!)).toBe(`${HEAD}${F}js\nrun();\n${F}\n\n## Next\n`);
    expect(findingsOfBody(`${F}js\nrun();\n`)).toMatchObject([{ severity: 'warning', fix: { risk: 'safe' } }]);
  });

  test.each([
    ['npm install\ncd app', 'bash', true],
    ['$ ls\na.txt', 'bash', false],
    ['const a = 1;', 'javascript', true],
    ['def go():\n    pass', 'python', true],
    ['name: a\nport: 1', 'yaml', false],
    ['Done in 3s', 'text', false],
  ])('the language of %j', (code, language, isSure) => expect(inferLanguage(code)).toEqual({ language, isSure }));

  test('any page that does not compile has an error, and no safe fix breaks one that does', () => {
    const pieces = [
      ...[
        '<Note>',
        '</Note>',
        '<br>',
        '<b>',
        '</b>',
        '<li>',
        '<details>',
        '</details>',
        '<a id=b>',
        '</a>',
        '<x',
        '<!-- a -->',
      ],
      ...[
        '{',
        '}',
        '{id}',
        '{#a}',
        '$5 ',
        '`',
        F,
        ':::tip',
        ':::',
        'import ',
        'word ',
        '## ',
        '- ',
        '> ',
        '\n',
        '\n',
        '\n\n',
      ],
    ];
    const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 10 }), (parts) => {
      const text = `${HEAD}${parts.join('')}\n`;
      const findings = findingsIn(text);
      if (compile(text).fault) return findings.some(({ severity }) => severity === 'error');
      return findings.every((finding) => finding.fix?.risk !== 'safe' || !compile(withFix(text, finding)).fault);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('secrets', () => {
  const random = (length: number) => 'q7Zk2Rw9Lm4Tb8Vn3Jc6Hd5G'.repeat(5).slice(0, length);
  const jwt = (claims: object) =>
    [{ alg: 'HS256' }, claims]
      .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
      .concat(random(43))
      .join('.');

  test.each([
    ['', 'ghp_' + random(36), ''],
    ['', 'AKIA' + random(16).toUpperCase(), ''],
    ['aws_secret_access_key = ', random(40), ''],
    ['', 'sk_' + 'live_' + random(24), ''],
    ['"apiKey": "', random(32), '",'],
    ['postgres://app:', random(12), '@db.internal/app'],
    ['password: ', random(10), ''],
    ['Authorization: Bearer ', jwt({ sub: 'someone' }), ''],
  ])('after %j, one is found in code, masked and replaced', (before, value, after) => {
    const body = `${F}text\n${before}${value}${after}\n${F}\n`;
    const findings = findingsOfBody(body);
    expect(findings).toMatchObject([{ rule: 'security-secret', severity: 'error', fix: { risk: 'review' } }]);
    expect(markedText(HEAD + body, findings[0]!)).toBe(value);
    expect(JSON.stringify(findings)).not.toContain(value.slice(-10));
    expect(findingsIn(withFix(HEAD + body, findings[0]!)).map(({ rule }) => rule)).not.toContain('security-secret');
  });

  test.each([
    'AKIA' + 'IOSFODNN7EXAMPLE',
    'ghp_' + 'x'.repeat(36),
    'ghp_' + '1234567890abcdefghijklmnopqrstuvwxyz',
    'sk_' + 'test_' + random(24),
    'api_key = "sk_' + 'test_' + random(24) + '"',
    'api_key = "YOUR_API_KEY_GOES_IN_THIS_SPOT"',
    'password: process.env.DB_PASS_2',
    'password = "${DB_PW_2}"',
    'postgres://user:password@db.internal/app',
    'https://use%21r:pas%2As@my.proxy:1234',
    "nativeToken: '0xAddressInParentChain'",
    jwt({ sub: 'someone', exp: 1 }),
  ])('placeholder %# passes', (line) => expect(findingsOfBody(`${F}text\n${line}\n${F}\n`)).toEqual([]));
});

test('notes are found in both kinds of comment, and not in code or prose', () => {
  const text =
    'TODO: prose\n\n<!-- FIXME: one\n  two -->\n\n`{/* TODO: code */}` {/* TODO(docs): three\nFIXME: four */}\n';
  expect(findNotes(readDocument(text, STRICT_MDX)).map(({ kind, text }) => [kind, text])).toEqual([
    ['FIXME', 'one\ntwo'],
    ['TODO', 'three'],
    ['FIXME', 'four'],
  ]);
});
