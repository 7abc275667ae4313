// The built app in its real window. Times are taken in the page, from an input to the frame that shows its result.
import { join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import { hasDisplay, sandboxArguments } from '../cli/web/desktop';
import type { Method, Params, Result } from '../core/api/contract';
import type { Bridge } from '../core/api/host';
import { outDir } from '../scripts/paths.js';

declare const galley: Bridge;
declare const painted: () => Promise<void>;
declare let timing: Promise<number>;

const MEGABYTE = 1024 * 1024;
const HELPERS = `
  globalThis.timing = undefined;
  globalThis.painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  // tsx names the functions that it compiles, also those that are sent to the page.
  globalThis.__name = (value) => value;`;

export class AppWindow {
  private constructor(
    private readonly app: ElectronApplication,
    private readonly page: Page,
  ) {}

  /** On the welcome screen, with settings and caches in `folder`. */
  static async launch(folder: string): Promise<AppWindow> {
    if (!hasDisplay()) throw new Error('There is no display. Run this under xvfb-run.');
    const env = { ...process.env, GALLEY_CONFIG_DIR: join(folder, 'config'), GALLEY_CACHE_DIR: join(folder, 'cache') };
    const args = [...sandboxArguments(), join(outDir, 'main/index.js')];
    const app = await _electron.launch({ args, env, chromiumSandbox: true });
    const page = await app.firstWindow();
    page.on('dialog', () => {}).setDefaultTimeout(120_000);
    await page.getByRole('button', { name: /Open a folder/ }).waitFor();
    await page.evaluate(HELPERS);
    return new AppWindow(app, page);
  }

  close(): Promise<void> {
    return this.app.close();
  }

  /** As when the system hands the app a folder. Gives the time until the list shows. */
  async open(folder: string): Promise<number> {
    const shown = this.page.evaluate(async () => {
      while (!document.querySelector('[aria-label="Pages"] [role="option"]')) await painted();
      await painted();
      return Date.now();
    });
    const started = await this.app.evaluate(({ app }, path) => {
      app.emit('open-file', { preventDefault: Boolean }, path);
      return Date.now();
    }, folder);
    const time = (await shown) - started;
    await this.page.locator('.monaco-editor .view-line').first().waitFor({ state: 'attached' });
    return time;
  }

  /** Gives the time until the elements that `selector` finds read differently. */
  async press(key: string, selector: string): Promise<number> {
    await this.page.evaluate((selector) => {
      const reading = (): string =>
        [...document.querySelectorAll<HTMLElement>(selector)].map((one) => one.dataset.state ?? one.textContent).join();
      const before = reading();
      timing = new Promise((resolve, reject) => {
        const onKey = ({ key, timeStamp }: KeyboardEvent): void => {
          if (key === 'Shift') return;
          removeEventListener('keydown', onKey, true);
          const observer = new MutationObserver(() => {
            if (reading() === before) return;
            observer.disconnect();
            clearTimeout(limit);
            void painted().then(() => resolve(performance.now() - timeStamp));
          });
          observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
          const limit = setTimeout(() => reject(new Error(`${key} changed nothing in ${selector}`)), 60_000);
        };
        addEventListener('keydown', onKey, true);
      });
    }, selector);
    await this.page.keyboard.press(key);
    return this.page.evaluate(() => timing);
  }

  /** Calls core as the screens do. The time runs until the window has drawn the news. */
  call<M extends Method>(method: M, params?: Params<M>): Promise<{ result: Result<M>; time: number }> {
    return this.page.evaluate(
      async ([method, params]) => {
        const started = performance.now();
        const reply = await galley.call(method, params);
        if (!reply.ok) throw new Error(reply.error.message);
        await painted();
        return { result: reply.value as never, time: performance.now() - started };
      },
      [method, params] as [string, unknown],
    );
  }

  /** In megabytes: the window's heap after a collection, and all that core's process holds. */
  async memory(): Promise<{ window: number; core: number }> {
    const session = await this.page.context().newCDPSession(this.page);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    await session.detach();
    const kilobytes = await this.app.evaluate(
      ({ app }) => app.getAppMetrics().find(({ name }) => name === 'Galley core')?.memory.workingSetSize ?? NaN,
    );
    return { window: usedSize / MEGABYTE, core: kilobytes / 1024 };
  }
}
