import { expect, test } from 'vitest';
import { tempFolder, writeFiles } from '../support/folders';
import { judge } from '../support/judge';
import { lacksJudge } from '../support/needs';
import { fixtures } from './fixture-file';

test.skipIf(lacksJudge())("Mintlify's own compiler takes every expected text that stands alone", async () => {
  const site = tempFolder();
  const alone = fixtures.filter(({ body }) => body !== undefined);
  writeFiles(site, Object.fromEntries(alone.map(({ rule, expected }, index) => [`${rule}-${index}.mdx`, expected])));
  const { pages, parseFailures, droppedElements, leftovers } = await judge(site);
  expect({ pages, parseFailures, droppedElements, leftovers }).toEqual({
    pages: alone.length,
    parseFailures: [],
    droppedElements: [],
    leftovers: [],
  });
});
