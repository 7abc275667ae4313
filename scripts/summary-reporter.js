// Ends a test run with the tests that were skipped, why, and one plain line of totals.
import { relative } from 'node:path';
import { root } from './paths.js';

/** The line that `lacks` in test/support/needs.ts prints. */
const SKIP_REASON = /^Skipped: (.+)\.$/gm;

export default class SummaryReporter {
  reasons = new Map();

  onInit(vitest) {
    this.vitest = vitest;
  }

  onUserConsoleLog({ content, taskId }) {
    const entity = this.vitest.state.getReportedEntityById(taskId);
    const file = (entity?.module ?? entity)?.moduleId;
    for (const [, reason] of content.matchAll(SKIP_REASON)) {
      this.reasons.set(file, (this.reasons.get(file) ?? new Set()).add(reason));
    }
  }

  onTestRunEnd(modules, unhandledErrors) {
    let passed = 0;
    let failed = unhandledErrors.length;
    for (const module of modules) {
      const [good, bad, skipped] = ['passed', 'failed', 'skipped'].map((state) => [...module.children.allTests(state)]);
      passed += good.length;
      // A file that cannot load, or whose hook throws, fails with no failed test.
      failed += bad.length || Number(module.state() === 'failed');
      if (skipped.length === 0 || this.vitest.config.testNamePattern) continue;
      this.listSkipped(module, skipped);
      if (process.env.CI) failed += skipped.length;
    }
    if (failed > 0) process.exitCode = 1;
    this.vitest.logger.log(`${passed} passed, ${failed} failed`);
  }

  listSkipped({ moduleId }, tests) {
    const why = [...(this.reasons.get(moduleId) ?? ['no reason given'])].join('; ');
    const verdict = process.env.CI ? 'Skipped, which CI counts as failed,' : 'Skipped';
    this.vitest.logger.log(`${verdict} in ${relative(root, moduleId)}: ${why}`);
    for (const test of tests) this.vitest.logger.log(`  - ${test.fullName}`);
  }
}
