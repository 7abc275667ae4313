import { z } from 'zod';
import { commentsOf } from '../../core/review/comments';
import type { Pages } from '../../core/run/pages';
import { LISTS, listsOf, type ListName } from '../../core/run/status';
import { openPages } from '../site';
import { readStatus } from '../status';
import type { Toolbox } from './toolbox';

const LIST_NAMES = Object.keys(LISTS) as ListName[];

const review = z
  .enum(['migrate', 'check'])
  .default('migrate')
  .describe("The migration's review, or that of `galley review --check`");

/** `to` is the migration's target, which only the person who starts the server can name. */
export function addReviewTools(tools: Toolbox, to: string | undefined): void {
  const open = (task: z.output<typeof review>): Promise<Pages> =>
    openPages({ from: tools.root, to: task === 'migrate' ? to : undefined, task });

  tools.addPaged(
    'status',
    {
      description: 'Say how far a review has come, and what each file still needs.',
      input: { review, needs: z.enum(LIST_NAMES).optional().describe('Only the files with this need') },
      list: 'files',
    },
    async (input) => {
      const { analyses, totals } = await readStatus(await open(input.review));
      const files = analyses.map(({ summary }) => summary);
      const needs = Object.fromEntries(Object.entries(listsOf(files)).map(([name, { length }]) => [name, length]));
      const items = (input.needs ? files.filter(LISTS[input.needs]) : files).map((file) => {
        const { sourcePath, targetPath, state, counts } = file;
        return { sourcePath, targetPath, state, counts, needs: LIST_NAMES.filter((name) => LISTS[name](file)) };
      });
      return { about: { pages: totals, needs }, items };
    },
  );

  tools.addPaged(
    'open_feedback',
    {
      description: "List reviewers' open comments, with FIXME and TODO notes. Paths and lines are those of the output.",
      input: { review },
      list: 'comments',
    },
    async (input) => {
      const pages = await open(input.review);
      const items = [];
      const unreadable = [];
      for (const id of pages.ids()) {
        const page = await pages.load(id);
        if (page.fault) unreadable.push(page.fault.message);
        for (const { resolved, line, text, quote, outdated } of commentsOf(page))
          if (!resolved) items.push({ path: page.targetPath, line, text, quote, outdated });
      }
      return { about: { unreadable }, items };
    },
  );
}
