import { basename, dirname } from 'node:path';
import { diffWordsWithSpace, structuredPatch } from 'diff';
import { contentHash, decodeText } from '../files/text';
import { openRepository } from '../git';
import { withLf } from '../git/line-endings';
import { toEditorText } from '../model/editor-text';
import type { SinceLine, SinceView } from '../model/views/team';
import type { Page } from '../review/page';
import { unseenSince } from '../run/last-look';
import type { Site } from '../run/site';
import { recallBase, rememberBase } from '../state/bases';

const CONTEXT_LINES = 2;
/** Past this many differences a text has been rewritten, and a finer answer is not worth its quadratic cost. */
const MAX_DIFFERENCES = 2000;

async function earlierSource(site: Site, page: Page, hash: string): Promise<string | undefined> {
  const cached = recallBase(hash);
  if (cached !== undefined) return cached;
  const matches = (content: Buffer): boolean => [content, withLf(content)].some((text) => contentHash(text) === hash);
  for (const path of [page.id, ...(page.state.movedFrom ?? []).map((move) => move.path)]) {
    const file = site.from.absolute(path);
    const version = await (await openRepository(dirname(file)))?.findVersion(basename(file), matches);
    if (!version) continue;
    const text = decodeText(version, path);
    rememberBase(text);
    return text;
  }
  return undefined;
}

/** Where one line became another, marks the words that differ. */
function markWords(lines: SinceLine[]): void {
  for (const [at, removed] of lines.entries()) {
    const added = lines[at + 1];
    const isAlone = lines[at - 1]?.kind !== 'removed' && lines[at + 2]?.kind !== 'added';
    if (removed.kind !== 'removed' || added?.kind !== 'added' || !isAlone) continue;
    const [before = '', after = ''] = [removed, added].map(({ parts }) => parts[0]?.text);
    const words = diffWordsWithSpace(before, after, { maxEditLength: MAX_DIFFERENCES });
    if (!words) continue;
    removed.parts = words.filter((word) => !word.added).map((word) => ({ text: word.value, marked: word.removed }));
    added.parts = words.filter((word) => !word.removed).map((word) => ({ text: word.value, marked: word.added }));
  }
}

export function hunksOf(before: string, after: string): SinceLine[][] {
  const patch = structuredPatch('', '', before, after, '', '', {
    context: CONTEXT_LINES,
    maxEditLength: MAX_DIFFERENCES,
  });
  const signed = (sign: string, text: string): string[] => text.split('\n').map((line) => sign + line);
  const hunks = patch?.hunks ?? [{ newStart: 1, lines: [...signed('-', before), ...signed('+', after)] }];
  return hunks.map(({ newStart, lines: written }) => {
    let next = newStart;
    const lines = written
      .filter((line) => !line.startsWith('\\'))
      .map((line): SinceLine => {
        const parts = [{ text: line.slice(1), marked: false }];
        if (line.startsWith('-')) return { kind: 'removed', parts };
        return { kind: line.startsWith('+') ? 'added' : 'same', line: next++, parts };
      });
    markWords(lines);
    return lines;
  });
}

export async function sinceLastLook(site: Site, page: Page): Promise<SinceView> {
  const hash = unseenSince(site, page);
  if (hash === undefined) return { state: 'seen', hunks: [] };
  const earlier = await earlierSource(site, page, hash);
  if (earlier === undefined) return { state: 'unavailable', hunks: [] };
  const shown = site.proposer.source?.readable?.(page.id, earlier) ?? earlier;
  return { state: 'changed', hunks: hunksOf(toEditorText(shown), toEditorText(page.proposal.source)) };
}
