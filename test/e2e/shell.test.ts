import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { outDir } from '../../scripts/paths.js';
import { lacksDesktop, launchDesktop, problems } from '../support/app';
import { isPosix } from '../support/needs';

describe.skipIf(lacksDesktop())('the desktop shell', () => {
  test('gives the page no Node, no permissions and no way out', async () => {
    let requests = 0;
    const server = createServer((_request, response) => response.end(String(++requests)));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const outside = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const { app, page } = await launchDesktop();
    await page.getByRole('button', { name: 'Open a folder…' }).waitFor();

    const preferences = await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      nodeIntegrationInSubFrames: false,
      webSecurity: true,
      allowRunningInsecureContent: false,
      experimentalFeatures: false,
      webviewTag: false,
    });
    expect(preferences.enableBlinkFeatures ?? '').toBe('');
    expect(page.url()).toBe('app://galley/');
    expect(await page.evaluate("'loadURL' in document.createElement('webview')")).toBe(false);
    expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
    expect(await page.evaluate((url) => window.open(url), outside)).toBeNull();
    expect(problems).toEqual([]);

    await expect(page.evaluate((url) => fetch(url), outside)).rejects.toThrow('Failed to fetch');
    await page.evaluate(() =>
      document.head.append(Object.assign(document.createElement('script'), { text: 'ran = 1' })),
    );
    expect(await page.evaluate('typeof ran')).toBe('undefined');
    await expect.poll(() => problems.join()).toMatch(/connect-src[^]*script-src/);
    problems.splice(0);

    const navigation = await app.evaluate(({ BrowserWindow }, url) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      return new Promise((resolve) =>
        webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
      );
    }, outside);
    expect({ prevented: navigation, requests, windows: app.windows().length }).toEqual({
      prevented: true,
      requests: 0,
      windows: 1,
    });
  });

  test('opens only web links, and checks what the page asks for', async () => {
    const { app, page } = await launchDesktop();
    await page.getByRole('button', { name: 'Open a folder…' }).waitFor();
    await app.evaluate(({ shell }) => {
      globalThis.opened = [];
      shell.openExternal = async (url) => void globalThis.opened.push(url);
    });
    const open = (url: string) => page.evaluate((link) => window.galley.openExternal(link), url);
    await open('https://tidewheel.example/docs');
    await expect(open('file:///notes.txt')).rejects.toThrow('Only http(s)');
    await expect(open('javascript:1')).rejects.toThrow('Only http(s)');
    expect(await app.evaluate(() => globalThis.opened)).toEqual(['https://tidewheel.example/docs']);
    expect(await page.evaluate(() => window.galley.call('open', { from: 1 }))).toMatchObject({ ok: false });
  });

  test('exposes only its bridge, and answers no other window', async () => {
    const { app, page } = await launchDesktop();
    await page.getByRole('button', { name: 'Open a folder…' }).waitFor();
    expect((await page.evaluate(() => Object.keys(window.galley))).sort().join(' ')).toBe(
      'call chooseFolder chooseSavePath onCommand onCoreRestart onEvent onOpenFolder openExternal pathForFile platform setMenu',
    );
    const answer = await app.evaluate(
      async ({ BrowserWindow }, preload) => {
        const other = new BrowserWindow({ show: false, webPreferences: { preload } });
        await other.loadURL('data:text/html,Other');
        return other.webContents
          .executeJavaScript("galley.call('workspace').catch(String)")
          .finally(() => other.destroy());
      },
      join(outDir, 'preload/index.cjs'),
    );
    expect(answer).toContain('Only Galley’s own page may ask');
  });

  test.runIf(isPosix)('fails a waiting call when core dies, and starts another core', async () => {
    const { page, corePid } = await launchDesktop();
    await page.getByRole('button', { name: 'Open a folder…' }).waitFor();
    const call = () => page.evaluate(() => window.galley.call('workspace'));
    await call();
    const first = await corePid();
    process.kill(first, 'SIGSTOP');
    await page.evaluate(async () => {
      globalThis.waiting = window.galley.call('workspace');
      // Main answers in order, so after this it holds the call above.
      await window.galley.openExternal('').catch(() => {});
    });
    process.kill(first, 'SIGKILL');

    expect(await page.evaluate(() => globalThis.waiting)).toMatchObject({
      ok: false,
      error: { name: 'UserError', message: expect.stringContaining('background process stopped') },
    });
    expect(await call()).toEqual({ ok: true, value: null });
    expect(await corePid()).not.toBe(first);
  });

  test('remembers the size of its window', async () => {
    const { app } = await launchDesktop();
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1010, 640));
    const size = (running) => running.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());
    await expect.poll(() => size(app)).toEqual([1010, 640]);
    await app.close();
    expect(await size((await launchDesktop()).app)).toEqual([1010, 640]);
  });
});
