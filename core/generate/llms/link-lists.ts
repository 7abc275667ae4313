// llms.txt for a site. Its format allows only links under a heading, so region markers cannot stand there. One
// comment above the lists says which links are Galley's, and every other line is a person's.
import type { GeneratedFile } from '../types';

export interface LinkList {
  title: string;
  links: { title: string; url: string; note: string }[];
}

const MARK = /^<!-- Galley writes the links below that start with (\S+) /;
const markFor = (base: string): string =>
  `<!-- Galley writes the links below that start with ${base} unless their line has @manual. -->`;
const urlIn = (line: string): string | undefined => /^[-*] \[(?:\\.|[^\]\\])*\]\(([^)\s]+)\)/.exec(line)?.[1];

interface Kept {
  head: string[];
  /** By the heading that they stand under. */
  lines: Map<string, string[]>;
  /** Links were dropped that Galley did not write. */
  replacesForeign: boolean;
}

function readKept(existing: string, base: string): Kept {
  const kept: Kept = { head: [], lines: new Map(), replacesForeign: false };
  let ownBase: string | undefined;
  let section: string[] | undefined;
  let isManual = false;
  for (const line of existing.split(/\r?\n/)) {
    if (/^<!--\s*@(end-)?manual/.test(line)) isManual = !line.includes('@end-');
    const isGenerated = section && !isManual && !line.includes('@manual') && urlIn(line)?.startsWith(ownBase ?? base);
    if (MARK.test(line)) ownBase = MARK.exec(line)?.[1];
    else if (line.startsWith('## ')) {
      const title = line.slice(3).trim();
      kept.lines.set(title, (section = kept.lines.get(title) ?? []));
    } else if (isGenerated) kept.replacesForeign ||= ownBase === undefined;
    else (section ?? kept.head).push(line);
  }
  return kept;
}

export function writeIndex(
  existing: string | undefined,
  newHead: string,
  base: string,
  lists: LinkList[],
): Pick<GeneratedFile, 'text' | 'replacesForeign'> {
  const { head, lines, replacesForeign } = readKept(existing ?? '', base);
  const manualUrls = new Set([...lines.values()].flat().map(urlIn));
  const generated = new Set(lists.map(({ title }) => title));
  const added = [...lines.keys()].filter((title) => !generated.has(title)).map((title) => ({ title, links: [] }));
  const sections = [...lists, ...added].flatMap(({ title, links }: LinkList) => {
    const own = links
      .filter(({ url }) => !manualUrls.has(url))
      .map(({ title, url, note }) => `- [${title.replace(/[[\]\\]/g, '\\$&')}](${url})${note && `: ${note}`}`);
    const theirs = (lines.get(title) ?? []).join('\n').trim();
    lines.delete(title);
    // Straight after a list, a paragraph would become part of its last item.
    const body = [own.join('\n'), theirs].filter(Boolean).join(theirs.startsWith('- ') ? '\n' : '\n\n');
    return body ? `## ${title}\n\n${body}` : [];
  });
  const text = `${[head.join('\n').trimEnd() || newHead.trimEnd(), markFor(base), ...sections].join('\n\n')}\n`;
  return { text: existing?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text, replacesForeign };
}
