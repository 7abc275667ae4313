import { languageOf } from '../../code';
import { LLMS_LEVELS, type LlmsLevel } from '../../model/generators';
import { sectionAt } from './levels';
import type { PackFile } from './select';

export interface Section {
  text: string;
  tokens: number;
}

export interface Entry extends Required<PackFile> {
  /** Its section with nothing taken out. */
  full: string;
  shown: Section;
}

type Count = (text: string) => number;

export const totalOf = (entries: Entry[]): number => entries.reduce((sum, { shown }) => sum + shown.tokens, 0);

export async function entryOf(file: Required<PackFile>, level: LlmsLevel, count: Count): Promise<Entry> {
  const full = await sectionAt('full', file.path, file.text);
  const text = file.isCore || level === 'full' ? full : await sectionAt(level, file.path, file.text);
  return { ...file, full, shown: { text, tokens: count(text) } };
}

/** Lower ranks give way first: other text, then code, then the README and the manifests at the top. */
function rankOf({ path }: Entry): number {
  if (/^(readme(\.\w+)?|package\.json|pyproject\.toml|go\.mod|cargo\.toml|pom\.xml)$/i.test(path)) return 2;
  return languageOf(path) ? 1 : 0;
}

/**
 * Steps files down, a level at a time and large ones first, until they fit in `room` or all are at the lowest. Every
 * step saves tokens, so the total after the last one is the least that can be had.
 */
export async function stepDown(entries: Entry[], room: number, count: Count): Promise<void> {
  const order = entries
    .filter(({ isCore }) => !isCore)
    .sort((a, b) => rankOf(a) - rankOf(b) || b.shown.tokens - a.shown.tokens);
  let total = totalOf(entries);
  const show = (entry: Entry, section: Section): void => {
    total += section.tokens - entry.shown.tokens;
    entry.shown = section;
  };
  for (const level of LLMS_LEVELS.slice(1)) {
    const stepped: [Entry, Section][] = [];
    for (const entry of order) {
      if (total <= room) break;
      const text = await sectionAt(level, entry.path, entry.text);
      const tokens = text === entry.shown.text ? entry.shown.tokens : count(text);
      if (tokens >= entry.shown.tokens) continue;
      stepped.push([entry, entry.shown]);
      show(entry, { text, tokens });
    }
    // The last step may have freed more than was needed.
    for (const [entry, before] of stepped.reverse())
      if (total + before.tokens - entry.shown.tokens <= room) show(entry, before);
  }
}
