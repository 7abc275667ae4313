import { UserError } from './errors';

/** The line of the first marker that git left in a text. A row of `=` alone may be a heading's underline. */
export function conflictLine(text: string): number | undefined {
  const at = text.search(/^\uFEFF?(<{7}|>{7})( |\r?$)/m);
  return at < 0 ? undefined : text.slice(0, at).split('\n').length;
}

export function refuseConflict(text: string, file: string, advice = 'Resolve them, or keep one side.'): void {
  const line = conflictLine(text);
  if (line === undefined) return;
  throw new UserError(`${file}, line ${line}: there are git conflict markers. ${advice} Nothing was overwritten.`);
}
