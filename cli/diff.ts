import { isUtf8 } from 'node:buffer';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Preview } from '../core/run/file-writer';
import { print, printable } from './output';

export const printDiff: Preview = (path, before, after) => {
  const [from, to] = [before ? `a/${path}` : '/dev/null', after === undefined ? '/dev/null' : `b/${path}`];
  if (after instanceof Buffer || (before && !isUtf8(before))) return print([`Binary files ${from} and ${to} differ`]);
  const [old, next] = [before?.toString('utf8') ?? '', after?.toString() ?? ''];
  if (old === next) return;
  const patch = createTwoFilesPatch(from, to, old, next, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
  process.stdout.write(process.stdout.isTTY ? printable(patch) : patch);
};
