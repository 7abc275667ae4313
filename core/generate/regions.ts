import { addTo } from '../base/lists';
import { UserError } from '../model/errors';
import { keepManual } from './manual';
import { readLines, writeMarker, type Line } from './markers';

/** A part of a file that Galley writes. One with no text is left out. */
export interface Region {
  /** Letters, digits and `_./-`. */
  id: string;
  text: string;
  /** It stays as it is in the file. */
  keep?: boolean;
}

/** Starts the id of a region that a model wrote. A run that does not name such a region keeps it. */
export const MODEL_REGION = 'model/';

interface Found {
  id: string;
  begin: Line;
  body: Line[];
  end: Line;
}

type Piece = string | Found;

/**
 * The file with these regions up to date. All text outside them, and what is marked `@manual` inside, stays.
 * `head`, such as frontmatter or a title, starts a new file and is the person's from then on. A region that the
 * file lacks goes after the one before it, or at the end. Damaged markers throw a UserError.
 */
export function mergeRegions(path: string, existing: string | undefined, regions: Region[], head = ''): string {
  const isNew = existing === undefined || existing.trim() === '';
  const pieces = isNew ? [head] : readPieces(path, existing);
  const eol = existing?.includes('\r\n') ? '\r\n' : '\n';
  const wanted = new Map(regions.map(({ id, text }) => [id, text.replaceAll('\r\n', '\n').trim()]));
  const kept = new Set(regions.filter(({ keep }) => keep).map(({ id }) => id));
  const present = new Set(pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.id)));
  const wrap = (begin: string, text: string, end: string): string =>
    `${begin}\n\n${text}\n\n${end}`.replaceAll('\n', eol);

  const followers = new Map<string | undefined, string[]>();
  let previous: string | undefined;
  for (const [id, text] of wanted) {
    if (present.has(id)) previous = id;
    else if (text !== '') {
      const added = wrap(writeMarker(path, `galley:begin ${id}`), text, writeMarker(path, `galley:end ${id}`));
      addTo(followers, previous, added);
    }
  }

  const first = [...wanted.keys()].find((id) => present.has(id));
  const leading = followers.get(undefined) ?? [];
  let result = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      result += piece;
      continue;
    }
    const { id, begin, body, end } = piece;
    const isKept = begin.frozen || kept.has(id) || (id.startsWith(MODEL_REGION) && !wanted.has(id));
    const text = isKept ? '' : keepManual(body, wanted.get(id) ?? '');
    const own = isKept ? source([begin, ...body]) + end.text : text && wrap(begin.text, text, end.text);
    const blocks = [...(id === first ? leading : []), own, ...(followers.get(id) ?? [])].filter(Boolean);
    if (blocks.length > 0) result += blocks.join(eol + eol) + end.ending;
    else if (result.endsWith(eol + eol)) result = result.slice(0, -eol.length);
  }
  if (first !== undefined || leading.length === 0) return result;
  const gap = result === '' || result.endsWith(eol + eol) ? '' : result.endsWith('\n') ? eol : eol + eol;
  return result + gap + leading.join(eol + eol) + eol;
}

/** The ids of a file's regions. Damaged markers throw a UserError. */
export function regionIds(path: string, text: string): string[] {
  return readPieces(path, text).flatMap((piece) => (typeof piece === 'string' ? [] : piece.id));
}

/** What people wrote outside the regions. */
export function outsideRegions(path: string, text: string): string {
  return readPieces(path, text)
    .filter((piece) => typeof piece === 'string')
    .join('');
}

const source = (lines: Line[]): string => lines.map(({ text, ending }) => text + ending).join('');

function readPieces(path: string, text: string): Piece[] {
  const refuse = (line: Line, cause: string): never => {
    throw new UserError(`${path}:${line.number}: ${cause}. The file is left as it is: mend the marker and run again.`);
  };
  const pieces: Piece[] = [];
  const seen = new Set<string>();
  let begin: Line | undefined;
  let lines: Line[] = [];
  let isManual = false;
  for (const line of readLines(text)) {
    const { marker, id = '' } = line;
    if (marker === 'damaged') refuse(line, 'a region marker needs a name, a closed comment and a line of its own');
    if (marker === 'end-manual' && begin && !isManual) refuse(line, '"@end-manual" has no "@manual" before it');
    if (marker) isManual = marker === 'manual';
    if (marker === 'begin') {
      if (begin) refuse(begin, `"galley:begin ${begin.id}" has no "galley:end" before the next region`);
      if (seen.has(id)) refuse(line, `there is a second region named "${id}"`);
      seen.add(id);
      pieces.push(source(lines));
      [begin, lines] = [line, []];
    } else if (marker === 'end') {
      if (begin?.id !== id) return refuse(line, `"galley:end ${id}" has no "galley:begin ${id}" before it`);
      pieces.push({ id, begin, body: lines, end: line });
      [begin, lines] = [undefined, []];
    } else lines.push(line);
  }
  if (begin) refuse(begin, `"galley:begin ${begin.id}" has no "galley:end ${begin.id}" after it`);
  return [...pieces, source(lines)];
}
