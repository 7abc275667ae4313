import { configDefaults, defineConfig } from 'vitest/config';
import { filesOf } from './scripts/test-projects.js';

const [integration, release] = [filesOf('integration'), filesOf('release')];

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['test/**/*.test.ts'],
          exclude: [...configDefaults.exclude, ...integration, ...release],
          // A quick test that uses the build fails, also where there is one.
          env: { GALLEY_OUT: 'out/none-for-quick-tests' },
        },
      },
      { extends: true, test: { name: 'integration', include: integration } },
      { extends: true, test: { name: 'release', include: release } },
    ],
    setupFiles: ['test/setup/own-folders.ts'],
    reporters: ['default', './scripts/summary-reporter.js'],
    // The default leaves one core idle, which is half of a CI machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
