import { z } from 'zod';
import type { RunRequest } from '../../core/run/open';
import { LISTS, listsOf, type ListName } from '../../core/run/status';
import { commentsIn } from '../../core/tasks/comments';
import { openRequest } from '../../core/tasks/registry';
import { readStatus } from '../../core/tasks/status';
import type { Toolbox } from './toolbox';

const LIST_NAMES = Object.keys(LISTS) as ListName[];

const review = z
  .enum(['migrate', 'check'])
  .default('migrate')
  .describe("The migration's review, or that of `galley review --check`");

/** `to` is the migration's target, which only the person who starts the server can name. */
export function addReviewTools(tools: Toolbox, to: string | undefined): void {
  const requestOn = (task: z.output<typeof review>): RunRequest => ({
    from: tools.root,
    to: task === 'migrate' ? to : undefined,
    task,
  });

  tools.addPaged(
    'status',
    {
      description: 'Say how far a review has come, and what each file still needs.',
      input: { review, needs: z.enum(LIST_NAMES).optional().describe('Only the files with this need') },
      list: 'files',
    },
    async (input, signal) => {
      const { analyses, totals } = await readStatus(requestOn(input.review), { signal });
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
    async (input, signal) => {
      const { pages, faults } = await commentsIn(await openRequest(requestOn(input.review)), { signal });
      const items = pages.flatMap(({ path, comments }) =>
        comments.flatMap(({ resolved, line, text, quote, outdated }) =>
          resolved ? [] : { path, line, text, quote, outdated },
        ),
      );
      return { about: { unreadable: faults.map(({ message }) => message) }, items };
    },
  );
}
