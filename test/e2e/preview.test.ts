import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DOCUSAURUS, PICTURE } from '../preview/support';
import { lacksDesktop, launchDesktop } from '../support/app';
import { expectAccessible } from '../support/app-axe';
import { screenOf } from '../support/app-screen';
import { tempFolder } from '../support/folders';

async function openPreview(files: Record<string, string>) {
  const { app, page } = await launchDesktop(tempFolder({ ...DOCUSAURUS, ...files }));
  const screen = screenOf(page);
  await screen.openPage('docs/a.mdx');
  await page.getByText('Preview', { exact: true }).click();
  const [source, output] = ['Source', 'Output'].map((side) => page.getByRole('region', { name: `${side} preview` }));
  await output.waitFor();
  return { app, page, screen, source, output };
}

describe.skipIf(lacksDesktop())('the preview', { timeout: 120_000 }, () => {
  test('runs nothing and loads nothing that a page holds', async () => {
    const requests: unknown[] = [];
    const server = createServer((request, response) => response.end(String(requests.push(request.url))));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const remote = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const { app, page, source, output } = await openPreview({
      'static/pot.svg': PICTURE.replace('/>', ` onload="top.ran = 1"><image href="${remote}/in-svg.png"/></svg>`),
      'docs/a.mdx': [
        '<script>window.ran = 1</script>',
        '<div onClick={() => (window.ran = 1)} onmouseover="window.ran = 1">Press me</div>',
        'Sum {(window.ran = 1)}',
        '[Run me](javascript:window.ran=1)',
        `<iframe src="${remote}/frame"></iframe>`,
        `![Far](${remote}/far.png)`,
        '![Pot](/pot.svg)',
        `[Away](${remote}/away)`,
      ].join('\n\n'),
    });
    await app.evaluate(({ shell }) => {
      const opened: string[] = (globalThis.opened = []);
      shell.openExternal = async (url) => void opened.push(url);
    });
    const address = page.url();
    for (const pane of [source, output]) {
      await pane.getByText('Press me').click();
      await pane.getByText('Run me').click();
      await pane.getByText(`${remote}/far.png`).waitFor();
      await pane.getByText(`${remote}/frame`).waitFor();
      await expect
        .poll(() => pane.getByAltText('Pot').evaluate((image: HTMLImageElement) => image.naturalWidth))
        .toBe(40);
      expect(await pane.locator('script, iframe, [href], [onmouseover], [src]:not([src^="data:"])').count()).toBe(0);
    }
    expect(await source.locator('.pv-chip strong').allTextContents()).toEqual([
      '<script>',
      'onClick',
      'onmouseover',
      'Expression',
    ]);
    await output.getByRole('link', { name: 'Away' }).click();
    await expect.poll(() => app.evaluate(() => globalThis.opened)).toEqual([`${remote}/away`]);
    expect([await page.evaluate('window.ran'), page.url(), requests]).toEqual([undefined, address, []]);
  });

  test('scrolls together, follows decisions and links, and passes axe in both themes', async () => {
    const sections = Array.from({ length: 20 }, (_, index) => `## Part ${index}\n\nWords.`);
    const { page, screen, source, output } = await openPreview({
      'docs/b.md': '# Second\n\nArrived.\n',
      'docs/a.mdx': [
        ...['note', 'tip', 'info', 'warning', 'danger'].map(
          (kind) => `:::${kind}\n\nA [link](./b.md) and \`code\`.\n\n:::`,
        ),
        '<Tabs>\n<TabItem value="One">First</TabItem>\n<TabItem value="Two">Other</TabItem>\n</Tabs>',
        '<details>\n<summary>Why</summary>\n\nSteam.\n\n</details>',
        '```js {1}\nconst a = f("b", 1); // c\n```',
        '| A |\n|---|\n| b |',
        '<Widget size="2">Inside {x}</Widget>',
        '![Far](https://example.invalid/a.png) ![Gone](./gone.png)',
        ...sections,
      ].join('\n\n'),
    });
    await source.getByRole('tab', { name: 'Two' }).click();
    await output.getByText('Other').waitFor();
    await expectAccessible(page, 'Preview');

    await screen.reject(':::danger');
    await output.getByText(':::danger').waitFor();
    const part = (pane) => pane.getByRole('heading', { name: 'Part 9', exact: true });
    await part(source).evaluate((heading) => heading.scrollIntoView());
    await expect
      .poll(async () => Math.abs((await part(source).boundingBox()).y - (await part(output).boundingBox()).y))
      .toBeLessThan(3);

    await output.getByRole('link', { name: 'link' }).first().click();
    await source.getByText('Arrived.').waitFor();
  });
});
