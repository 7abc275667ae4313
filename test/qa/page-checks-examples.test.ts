import { describe, expect, test } from 'vitest';
import { CHECKS, type Check } from '../../core/qa';
import { compileAsMintlify } from '../support/migrate';
import { findingsIn, withFix } from './page-checks-support';

const SAVED_AS = {
  LF: (text: string) => text,
  'CRLF and a BOM': (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
};

test('every check has its own id, and an example unless it needs the network', () => {
  expect(new Set(CHECKS.map(({ id }) => id)).size).toBe(CHECKS.length);
  expect(CHECKS.filter(({ help }) => help.examples.length === 0).map(({ id }) => id)).toEqual(['link-external']);
});

const examples = CHECKS.flatMap(({ id, help }) => help.examples.map((example) => ({ id, ...example })));

describe.each(Object.entries(SAVED_AS))('saved with %s', (_name, save) => {
  test.each(examples)('$id reports its bad example, and passes the good and the fixed one', (example) => {
    const { id, path = 'page.mdx', files } = example;
    const reported = (text: string) => findingsIn(text, path, files).filter(({ rule }) => rule === id);
    const bad = save(example.bad);
    const findings = reported(bad);
    expect(findings).not.toEqual([]);
    expect(reported(save(example.good))).toEqual([]);

    for (const finding of findings.filter(({ fix }) => fix)) {
      const fixed = withFix(bad, finding);
      expect(reported(fixed)).toHaveLength(findings.length - 1);
      expect(save(fixed.replace(/^\uFEFF|\r/g, ''))).toBe(fixed);
      if (/\.mdx?$/.test(path)) compileAsMintlify(fixed.replace(/^\uFEFF/, ''));
    }
  });
});

const INTRO = `# Checks

What \`galley check\` and the review screen report. Set a check's level by its id in \`galley.yaml\`, and read its entry
in a terminal with \`galley check --explain ID\`. The examples are files of a Mintlify site.

This page is made from the help entries in \`core/qa/checks\`. After changing one, run
\`npx vitest run test/qa/page-checks-examples -u\`.`;
const MAX_LINES = 20;

function block(text: string, path: string) {
  const lines = text.trimEnd().split('\n');
  const shown = lines.length > MAX_LINES ? [...lines.slice(0, 3), `… and ${lines.length - 3} more lines`] : lines;
  const fence = text.includes('```') ? '````' : '```';
  return `${fence}${path.endsWith('.json') ? 'json' : 'mdx'}\n${shown.join('\n').replace(/[^\P{Cc}\n]/gu, '�')}\n${fence}`;
}

function entry({ id, title, severity, help }: Check) {
  const shown = help.examples.flatMap(({ bad, good, path = '' }) => [
    path ? `Reported, in \`${path}\`:` : 'Reported:',
    block(bad, path),
    'Fine:',
    block(good, path),
  ]);
  return [`## ${id}`, `${escaped(title)} (${severity}). ${help.text}`, ...shown].join('\n\n');
}

const escaped = (title: string) => title.replace(/[<{]/g, '\\$&');

test('docs/checks.md holds every help entry', async () => {
  const rows = CHECKS.map(({ id, title, severity }) => `| [${id}](#${id}) | ${escaped(title)} | ${severity} |`);
  const table = ['| Id | Finds | Default level |', '| --- | --- | --- |', ...rows].join('\n');
  await expect(`${[INTRO, table, ...CHECKS.map(entry)].join('\n\n')}\n`).toMatchFileSnapshot('../../docs/checks.md');
});
