import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readLaunchFragment, WINDOW_SHOWN } from '../../core/api/host';
import { lacksBuild, lacksDesktop, runReview } from '../support/app';
import { tempFolder } from '../support/folders';
import { isPosix } from '../support/needs';

// On Windows a process cannot catch the signal, so it ends with no code.
const STOPPED = isPosix ? 0 : null;

describe.skipIf(lacksBuild())('galley review', () => {
  test('--web prints an address that names the folders, and stops cleanly', async () => {
    const [from, to] = [tempFolder(), tempFolder()];
    const review = runReview([from, '--to', to, '--web']);
    const address = new URL(await review.address());
    expect(readLaunchFragment(address.hash)).toEqual({ token: expect.any(String), from, to });
    expect((await fetch(address)).status).toBe(200);
    expect(await review.stop()).toBe(STOPPED);
  });

  test('refuses a folder that does not exist', async () => {
    const review = runReview([join(tempFolder(), 'missing'), '--web']);
    expect(await review.exited).toBe(2);
    expect(review.stderr()).toContain('missing is not a folder');
  });

  function brokenElectron() {
    const folder = tempFolder({ electron: '#!/bin/sh\necho "libgtk-3.so.0 is missing" >&2\nexit 127\n' });
    chmodSync(join(folder, 'electron'), 0o755);
    return folder;
  }

  // The other systems always have a display, and name their Electron differently.
  const fallbacks =
    process.platform !== 'linux'
      ? []
      : [
          ['There is no display', () => ({ DISPLAY: undefined, WAYLAND_DISPLAY: undefined })],
          ['There is no Electron', () => ({ DISPLAY: 'unused', ELECTRON_OVERRIDE_DIST_PATH: tempFolder() })],
          ['libgtk-3.so.0 is missing', () => ({ DISPLAY: 'unused', ELECTRON_OVERRIDE_DIST_PATH: brokenElectron() })],
        ];
  test.each(fallbacks)('serves the web UI and says why: %s', async (reason, env) => {
    const review = runReview([], env());
    expect((await fetch(await review.address())).status).toBe(200);
    await expect.poll(review.stderr).toMatch(new RegExp(`${reason}.*serves its web UI`));
  });
});

describe.skipIf(lacksDesktop())('galley review with a display', () => {
  test('opens the window, and closes it when stopped', async () => {
    const review = runReview([]);
    await expect.poll(review.stderr, { timeout: 45_000 }).toContain(WINDOW_SHOWN);
    expect(await review.stop()).toBe(STOPPED);
  });
});
