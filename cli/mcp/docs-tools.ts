import { resolve } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../core/model/errors';
import { sortFindings } from '../../core/model/finding';
import type { Checker } from '../../core/qa';
import { existingFolder } from '../../core/run/open';
import { addSuggestion } from '../../core/state/suggestions';
import { openChecker } from '../../core/tasks/check/check';
import type { Toolbox } from './toolbox';

const folder = z.string().default('.').describe('The docs site, if it is in a subfolder. Other paths start from it');
const page = z.string().describe('A page, as check names it');

export function addDocsTools(tools: Toolbox, clientName: () => string | undefined): void {
  async function openDocs(path: string): Promise<{ root: string; checker: Checker }> {
    const { root } = existingFolder(resolve(tools.root, tools.inside(path)));
    return { root, checker: (await openChecker(root, {})).checker };
  }

  /** Its text has its secrets masked. */
  async function openPage(input: { folder: string; path: string }): Promise<Record<'root' | 'path' | 'text', string>> {
    const { root, checker } = await openDocs(input.folder);
    const path = tools.inside(input.path, root);
    if (!checker.site.documents().includes(path))
      throw new UserError(`${path} is not a page of this site. If its site is in a subfolder, give that as "folder".`);
    const text = checker.quotableText(path);
    if (text === undefined) throw new UserError(`${path} cannot be read. The check tool says why.`);
    return { root, path, text };
  }

  tools.addPaged(
    'check',
    {
      description: 'Check the docs for broken links, invalid MDX and more. Errors come first. Nothing is fixed.',
      input: {
        folder,
        path: z.string().optional().describe('Only this page or folder'),
        severity: z.enum(['error', 'warning', 'info']).optional(),
      },
      list: 'findings',
    },
    async (input) => {
      const { root, checker } = await openDocs(input.folder);
      const isWanted = tools.under(input.path, root);
      const items = sortFindings(checker.checkAll())
        .filter(({ file, severity }) => isWanted(file) && severity === (input.severity ?? severity))
        .map((finding) => ({ ...finding, side: undefined, fix: finding.fix?.summary }));
      return { about: { platform: checker.site.platform.name }, items };
    },
  );

  tools.addPaged(
    'read_page',
    {
      description: 'Read the lines of a docs page, with secrets masked.',
      input: { folder, path: page },
      list: 'lines',
    },
    async (input) => ({ items: (await openPage(input)).text.split(/\r?\n/) }),
  );

  tools.add(
    'propose_edit',
    {
      description:
        'Propose one edit to a docs page. The page stays as it is until a person accepts the edit in Galley.',
      input: {
        folder,
        path: page,
        find: z.string().min(1).describe('Text that is in the page exactly once'),
        replace: z.string().describe('What to put in its place'),
        reason: z.string().trim().min(1).describe('Why, in a sentence for the reviewer'),
      },
      writes: true,
    },
    async ({ find, replace, reason, ...input }) => {
      const { root, path } = await openPage(input);
      const { id } = addSuggestion(root, { path, find, replace, reason, author: clientName() });
      return { id, path, state: 'pending', next: `A person decides it in: galley review ${input.folder} --check` };
    },
  );
}
