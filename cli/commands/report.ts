import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { writeInside } from '../../core/files/write';
import { UserError } from '../../core/model/errors';
import { renderReport, saveReport } from '../../core/report';
import { siteFindings } from '../../core/run/deleted';
import { print, setExitCode } from '../output';
import { analyseAll, openPages, type FolderOptions } from '../site';

export async function runReport(file: string | undefined, options: FolderOptions & { check?: boolean }): Promise<void> {
  if (file !== undefined && existsSync(file) && statSync(file).isDirectory())
    throw new UserError(`${file} is a folder. Name a file, such as report.html.`);
  const { check, ...folders } = options;
  const pages = await openPages({ ...folders, task: check ? 'check' : 'migrate' });
  const analyses = [...(await analyseAll(pages)).values()];
  const aboutSite = siteFindings(pages.site);
  const html = renderReport(pages.site, analyses, aboutSite);
  const path = file === undefined ? join(pages.site.target.root, saveReport(pages.site, html)) : resolve(file);
  if (file !== undefined) writeInside(dirname(path), basename(path), html);
  setExitCode([...aboutSite, ...analyses.flatMap(({ findings }) => findings)]);
  print([`The report is in ${relative('.', path).replaceAll(sep, '/')}.`]);
}
