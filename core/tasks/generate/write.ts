// Writes generated files. Only those that a person has reviewed go through the review, and only they have state.
import type { Folder } from '../../files/folder';
import { generate, type Generation, type WantedFile } from '../../generate';
import { stateFolderOf } from '../../generate/declined';
import type { Model } from '../../llm/client';
import { UserError } from '../../model/errors';
import { findingOn, type Finding } from '../../model/finding';
import type { GenerateRequest } from '../../model/generators';
import { writeRevisions, type Preview } from '../../run/file-writer';
import type { LongWork } from '../../run/task';

export interface GenerateReport {
  written: string[];
  deleted: string[];
  findings: Finding[];
}

/** Gives the paths that it has dealt with. */
async function writeReviewed(
  folder: Folder,
  request: GenerateRequest,
  generation: Generation,
  report: GenerateReport,
  preview?: Preview,
): Promise<Set<string>> {
  if (!folder.isFolder(stateFolderOf(request.generator)) && !folder.isFile('.galley/journal.json')) return new Set();
  const [{ generateTask }, { inPlaceOptions }, { Pages }, { writePages }] = await Promise.all([
    import('./task'),
    import('../../run/open'),
    import('../../run/pages'),
    import('../../run/writer'),
  ]);
  const pages = new Pages(inPlaceOptions(folder.root, generateTask(request, generation)));
  const { store, target } = pages.site;
  const reviewed = generation.files.filter(({ path }) => target.has(store.fileOf(path)));
  const ids = reviewed.map(({ path }) => path);
  const result = await writePages(pages, { ids, followDeletions: false, preview });
  report.findings.push(...result.findings);
  for (const { path, text } of reviewed) {
    if (result.files.includes(path)) report[text === null ? 'deleted' : 'written'].push(path);
    const outline = result.analyses.get(path);
    const causes = outline?.findings.filter(({ rule }) => ['conflict', 'review-state', 'page-failed'].includes(rule));
    report.findings.push(...(causes ?? []));
    if (!outline?.summary.counts.rejected) continue;
    const message = 'Changes that a reviewer rejected are left out. Reopen them with Generate in `galley review`.';
    report.findings.push(findingOn(path, 'generated-rejected', 'warning', message));
  }
  return new Set(ids);
}

function writeAsProposed(root: string, file: WantedFile, report: GenerateReport, preview?: Preview): void {
  const { path, before, text } = file;
  if (text === (before ?? null)) return;
  if (file.replacesForeign && before) {
    const message = 'Galley did not generate this file, so it is left alone. Choose another --out, or pass --force.';
    return void report.findings.push(findingOn(path, 'needs-consent', 'error', message));
  }
  try {
    writeRevisions(root, [file], preview);
    report[text === null ? 'deleted' : 'written'].push(path);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    report.findings.push(findingOn(path, 'write-failed', 'error', error.message));
  }
}

/** Stored decisions are applied, and pending changes are written as proposed. With `preview`, nothing is written. */
export async function writeGenerated(
  folder: Folder,
  request: GenerateRequest,
  generation: Generation,
  preview?: Preview,
): Promise<GenerateReport> {
  const report: GenerateReport = { written: [], deleted: [], findings: [...generation.findings] };
  const reviewed = await writeReviewed(folder, request, generation, report, preview);
  for (const file of generation.files)
    if (!reviewed.has(file.path)) writeAsProposed(folder.root, file, report, preview);
  return report;
}

export interface GenerateOptions extends LongWork {
  /** Also replaces a file that Galley did not generate. */
  force?: boolean;
  preview?: Preview;
  model?: Model;
}

/** Runs a generator, and writes its files. `total` counts them, changed or not. */
export async function generateFiles(
  folder: Folder,
  request: GenerateRequest,
  { force, preview, model, ...work }: GenerateOptions,
): Promise<{ report: GenerateReport; notes: string[]; total: number }> {
  const addProse = model && (await import('../../llm')).proseBy(model);
  const generation = await generate(folder, request, { ...work, addProse });
  const files = generation.files.map((file) => (force ? { ...file, replacesForeign: false } : file));
  const report = await writeGenerated(folder, request, { ...generation, files }, preview);
  return { report, notes: generation.notes, total: files.length };
}
