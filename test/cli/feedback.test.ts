import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { siteFiles } from '../review/site';
import { runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';

test('feedback import reads UTF-16, reports what it cannot place, and adds nothing twice', async () => {
  const cwd = tempFolder();
  const notes = '\uFEFF## docs/intro.md\r\n* line 5: Café?\r\n\r\n## gone.md\r\n* Lost words\r\n';
  writeFiles(cwd, siteFiles);
  writeFileSync(join(cwd, 'notes.md'), notes, 'utf16le');
  const first = await runGalley(['feedback', 'import', 'notes.md'], { cwd });
  expect(first).toMatchObject({
    status: 1,
    stdout: 'notes.md:5: No page is called gone.md.\n    Lost words\n1 comment added, 0 already there, 1 not placed.\n',
  });
  expect((await runGalley(['feedback', 'import', 'notes.md'], { cwd })).stdout).toContain(
    '0 comments added, 1 already',
  );
  expect((await runGalley(['feedback', 'export'], { cwd })).stdout).toBe('## docs/intro.mdx\n\n- Line 5: Café?\n');
  expect(await runGalley(['feedback', 'import', 'none.md'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('none.md'),
  });
});
