import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { writeInside } from '../../core/files/write';
import { UserError } from '../../core/model/errors';
import { renderReport, saveReport } from '../../core/report';
import { readStatus } from '../../core/tasks/status';
import { requestFor, type FolderOptions } from '../folders';
import { fromHere, print, progressLine, setExitCode } from '../output';

export async function runReport(file: string | undefined, options: FolderOptions): Promise<void> {
  if (file !== undefined && existsSync(file) && statSync(file).isDirectory())
    throw new UserError(`${file} is a folder. Name a file, such as report.html.`);
  const { site, analyses, aboutSite, findings } = await readStatus(requestFor(options), {
    onProgress: progressLine('Reading'),
  });
  const html = renderReport(site, analyses, aboutSite);
  const path = file === undefined ? join(site.target.root, saveReport(site, html)) : resolve(file);
  if (file !== undefined) writeInside(dirname(path), basename(path), html);
  setExitCode(findings);
  print([`The report is in ${fromHere(path)}.`]);
}
