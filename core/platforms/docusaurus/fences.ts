import type { Code } from 'mdast';
import { infoRange, readInfo, tokenValue, type FenceInfo } from '../../markdown/fence-info';
import type { Edit, Range, Risk } from '../../model/change';
import type { FenceOptions } from '../../model/constructs';
import { nextLineStart } from '../../model/lines';
import { edit } from '../../rules/layout';
import type { Page } from '../../rules/page';
import type { DocusaurusContext } from './context';
import type { MagicComment } from './site-types';

interface FenceRewrite {
  edits: Edit[];
  removes: Range[];
  risk: Risk;
  /** What changed, for a summary. */
  notes: string[];
}

const RANGES = /^\{([\d\s,.-]+)\}$/;
const WHOLE_LINE_COMMENT =
  /^\s*(?:\{\s*\/\*|\/\*|\/\/|<!--|\(\*|#|--|%|;+|!|'|rem\b)\s*(.+?)\s*(?:\*\/\s*\}|\*\/|-->|\*\))?\s*$/i;
/** Tokens that made the block something more than code. */
const INTERACTIVE = /^(live|reference|playground|sandpack|file=.*|jsx-live)$/;

export function infoOf(page: Page, fence: Code): FenceInfo {
  const { start, end } = infoRange(page, fence);
  return readInfo(page.text.slice(start, end));
}

interface Translation {
  /** The title to give a fence that has none. */
  title?: string;
  /** Tokens that the calling rule has dealt with. */
  consumed?: RegExp;
  keepUnknown?: boolean;
  highlight?: string;
}

/** The target's form of a fence's first line. A word that the target does not know would be shown as the title. */
export function translateInfo(
  page: Page,
  at: Range,
  { language, tokens }: FenceInfo,
  how: Translation,
): Omit<FenceRewrite, 'edits' | 'removes'> & { info: string } {
  const notes = new Set<string>();
  let risk: Risk = 'safe';
  const meta = (options: FenceOptions, note: string): string[] => {
    notes.add(note);
    return page.target.fenceMeta(options);
  };
  const words = tokens.flatMap((token): string[] => {
    if (how.consumed?.test(token)) return [];
    if (token.startsWith('title=')) {
      const title = tokenValue([token], 'title');
      return !title ? [] : page.mending || /^title="[^"]*"$/.test(token) ? [token] : meta({ title }, 'title');
    }
    if (page.mending && page.target.understandsFenceToken(token)) return [token];
    const ranges = RANGES.exec(token)?.[1];
    if (ranges) return meta({ highlight: ranges.replace(/\s/g, '').replace(/\.{2,3}/g, '-') }, 'highlighted lines');
    if (/^showLineNumbers(=|$)/.test(token)) return meta({ lineNumbers: !token.endsWith('false') }, 'line numbers');
    if (/^wordWrap(=true)?$/.test(token)) return meta({ wrap: true }, 'wrapping');
    if (page.target.understandsFenceToken(token) || how.keepUnknown || page.mending) return [token];
    if (INTERACTIVE.test(token)) {
      risk = 'review';
      page.flag(
        at,
        `A plugin turned this \`${token}\` fence into more than code. ${page.target.label} shows only its text.`,
      );
    }
    notes.add(`remove ${token}`);
    return [];
  });
  if (how.title && !tokenValue(tokens, 'title')) words.unshift(...meta({ title: how.title }, 'title'));
  if (how.highlight) words.push(...meta({ highlight: how.highlight }, 'highlight comments'));
  const info = [language || (words.length > 0 ? 'text' : ''), ...words].join(' ');
  return { info, risk, notes: [...notes] };
}

/** Rewrites a fence's first line, and turns its highlight comments into line ranges. */
export function rewriteFence(page: Page, context: DocusaurusContext, fence: Code, how: Translation = {}): FenceRewrite {
  context.doneFences.add(fence);
  const at = infoRange(page, fence);
  const info = infoOf(page, fence);
  const hasRanges = info.tokens.some((token) => RANGES.test(token) || token.startsWith('highlight='));
  const magic = hasRanges ? undefined : readMagicComments(fence.value, context.options.magicComments);
  const { info: written, ...rest } = translateInfo(page, at, info, { ...how, highlight: magic?.highlight });

  const removes: Range[] = [];
  let start = nextLineStart(page.text, at.end);
  for (let line = 0; magic && line <= (magic.commentLines.at(-1) ?? -1); line++) {
    const end = nextLineStart(page.text, start);
    if (line === magic.commentLines[removes.length]) removes.push({ start, end });
    start = end;
  }
  const isSame =
    written.split(' ').join('') === page.text.slice(at.start, at.end).replace(/\s/g, '') && rest.notes.length === 0;
  return {
    ...rest,
    removes,
    edits: [...(isSame ? [] : [edit(at, written)]), ...removes.map((range) => edit(range, ''))],
  };
}

export function readMagicComments(
  code: string,
  magicComments: MagicComment[],
): { commentLines: number[]; highlight: string } | undefined {
  const roles = new Map<string | undefined, 'line' | 'start' | 'end'>();
  for (const { line, block } of magicComments)
    roles.set(line, 'line').set(block?.start, 'start').set(block?.end, 'end');
  roles.delete(undefined);
  if (![...roles.keys()].some((word) => word && code.includes(word))) return undefined;

  const commentLines: number[] = [];
  const ranges: [number, number][] = [];
  let shown = 0;
  let inBlock = false;
  let marksNext = false;
  for (const [index, line] of code.split('\n').entries()) {
    const role = line.length < 200 ? roles.get(WHOLE_LINE_COMMENT.exec(line)?.[1]) : undefined;
    if (role) {
      commentLines.push(index);
      if (role === 'line') marksNext = true;
      else inBlock = role === 'start';
      continue;
    }
    shown++;
    const last = ranges.at(-1);
    if ((inBlock || marksNext) && last?.[1] === shown - 1) last[1] = shown;
    else if (inBlock || marksNext) ranges.push([shown, shown]);
    marksNext = false;
  }
  return { commentLines, highlight: ranges.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(',') };
}
