import type { Crew } from '../core/run/ahead/crew';
import { preparing } from '../core/run/ahead/preparer';
import type { Analysis } from '../core/run/analysis';
import { Pages } from '../core/run/pages';
import { siteOptions, unpackIfZip, type ReviewRequest } from '../core/tasks/open';
import { progressLine } from './output';

export interface FolderOptions {
  from?: string;
  to?: string;
}

export async function openPages(request: ReviewRequest, crew?: Crew): Promise<Pages> {
  const options = siteOptions(request, await unpackIfZip(request.from));
  if (options.from !== options.target.root) crew?.open(options);
  return new Pages(options, crew);
}

/** Writes nothing. */
export async function analyseAll(pages: Pages, ids = pages.ids()): Promise<Map<string, Analysis>> {
  const progress = progressLine('Reading');
  const analyses = new Map<string, Analysis>();
  await preparing(pages, ids, undefined, async (ahead) => {
    for (const id of ids) {
      analyses.set(id, pages.analyse(await pages.load(id)));
      ahead.pass(id);
      progress(analyses.size, ids.length);
    }
  });
  return analyses;
}
