import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { sharedDir } from './needs';

export interface Report {
  pages: number;
  cleanPages: number;
  parseFailures: { file: string; message: string }[];
  droppedElements: { file: string; tag: string }[];
  leftovers: { file: string; line: number; text: string }[];
  docsJsonValid: boolean;
  docsJsonErrors: unknown[];
  navMissing: unknown[];
  brokenLinks: { file: string; href: string }[];
  brokenAnchors: { file: string; href: string }[];
}

/** What Mintlify's own parser, compiler and schema make of a site. Guard the test with `lacksJudge()`. */
export function judge(dir: string): Promise<Report> {
  return new Promise((resolve, reject) => {
    execFile(join(sharedDir, 'judge/run'), [dir], { maxBuffer: 256 * 1024 * 1024 }, (error, stdout, stderr) => {
      // Exit status 1 only means that the report holds findings.
      if (error && (error.code !== 1 || !stdout)) reject(new Error(`The judge could not run: ${stderr || error}`));
      else resolve(JSON.parse(stdout));
    });
  });
}
