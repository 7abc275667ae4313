import { expect, it } from 'vitest';
import { modelChanges } from '../../core/llm/changes';
import { splice } from '../../core/model/apply';
import { edits } from './server';
import { PAGE, setUp } from './shop';

const fence = (code: string) => `Like so:\n\n\`\`\`python\n${code}\n\`\`\``;

it.each([
  ['EVIDENCED', 'Its `timeout` defaults to 30 seconds.'],
  ['EVIDENCED', 'The default `mode` is `"fast"`.'],
  ['EVIDENCED', 'Then call `Client.send(order)`, from `shop/client.py`.'],
  [
    'EVIDENCED',
    fence('from shop.client import connect\nc = connect(host, timeout=30)  # or fly_away()\nprint(c.send(x))'),
  ],
  ['UNVERIFIED', 'It is quick, on macOS and/or Node.js.'],
  ['UNVERIFIED', '`connect` takes 99 hosts.'],
  ['UNVERIFIED', '`connect` is at [the site](https://example.com/x).'],
  ['UNVERIFIED', 'Run `pip install shoppe`.'],
  ['MISMATCH', 'Then call `connect_all`.'],
  ['MISMATCH', 'Then call connectAll.'],
  ['MISMATCH', 'Then call `Client.flush()`.'],
  ['MISMATCH', 'Then call `Pool.send()`.'],
  ['MISMATCH', 'Or call `connect(host, retry_count=5)`.'],
  ['MISMATCH', 'See `shop/pool.py`.'],
  ['MISMATCH', 'Its `timeout` defaults to 60 seconds.'],
  ['MISMATCH', 'The default `mode` is `"slow"`.'],
  ['MISMATCH', fence('c = connect(host)\nc.teleport()')],
  ['MISMATCH', fence('from shop.client import Pool')],
  ['MISMATCH', 'Go.\n\n<script>go</script>'],
])('%s: %s', async (verdict, text) => {
  const { run } = await setUp(() => edits(['It waits a while.', text]));
  const result = await run();
  expect(result.edits[0]?.verdict ?? /MISMATCH|$/.exec(result.findings[0].message)?.[0]).toBe(verdict);
});

it.each([
  ['not in the page', 'It sleeps.', 'x'],
  ['not in the page', '', 'x'],
  ['more than once', 'Call ', 'Use '],
  ['another section', 'it last', 'it never'],
  ['fails the check', 'a while', '[a while](./nowhere)'],
  ['marker', 'a while', 'a while <!-- galley-disable -->'],
  ['MISMATCH: connect_all', 'connect`', 'connect_all`'],
])('blocks an edit: %s', async (cause, find, replace) => {
  const { run } = await setUp(() => edits([find, replace]));
  expect(await run()).toMatchObject({
    edits: [],
    findings: [{ rule: 'model-blocked', message: expect.stringContaining(cause) }],
  });
});

it('blocks a name that has left the code, though the page still has it', async () => {
  const { run } = await setUp(() => edits(['`dial` first', '`dial` at once']));
  const { findings } = await run({ text: PAGE.replace('`connect`', '`dial`'), gone: ['dial'] });
  expect(findings[0].message).toContain('dial (it has left the code)');
});

it.each(['{1 + 1}', '<b>open'])('blocks %s in MDX', async (text) => {
  const { run } = await setUp(() => edits(['a while', text]), { files: { 'docs/more.mdx': PAGE } });
  expect(await run({ path: 'docs/more.mdx' })).toMatchObject({ edits: [], findings: [{ rule: 'model-blocked' }] });
});

it.each([
  ['teleport', '\n\n<div>\n    Call `teleport`.\n</div>'],
  ['patience', '<input name="patience" />'],
  ['markup that runs', '<b title={go}>x</b>'],
])('finds %s inside markup', async (cause, text) => {
  const { run } = await setUp(() => edits(['a while.', text]), { files: { 'docs/more.mdx': PAGE } });
  expect((await run({ path: 'docs/more.mdx' })).findings[0].message).toMatch(new RegExp(`MISMATCH.*${cause}`));
});

it('gives labelled changes for review, which keep line ends and do not overlap', async () => {
  const text = `\uFEFF${PAGE.replaceAll('\n', '\r\n')}`;
  const { run } = await setUp(() => edits(['a while.', '30 seconds.\nNo longer.'], ['waits a', 'sleeps a']));
  const result = await run({ text });
  expect(result.findings[0].message).toContain('overlaps');
  const changes = modelChanges(text, result.edits);
  expect(changes).toMatchObject([
    { risk: 'review', summary: expect.stringMatching(/EVIDENCED.*large/), rule: 'model-text' },
  ]);
  expect(splice(text, changes[0].edits)).toBe(text.replace('a while.', '30 seconds.\r\nNo longer.'));
});
