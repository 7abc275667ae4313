import { UserError } from '../model/errors';

/** The whole file as each side had it. Git writes the base only in its diff3 styles. */
export interface Sides {
  ours: string;
  theirs: string;
  base?: string;
  firstLine: number;
}

type Section = 'shared' | 'ours' | 'base' | 'theirs';

const MARKER = /^\uFEFF?(?:(<{7}|\|{7}|>{7})(?: .*)?|(={7}))\s*$/;
const NEXT_SECTION: Record<Section, Record<string, Section>> = {
  shared: { '<': 'ours' },
  ours: { '|': 'base', '=': 'theirs' },
  base: { '=': 'theirs' },
  theirs: { '>': 'shared' },
};

/** Undefined for a file with no conflict. */
export function splitSides(text: string, file: string): Sides | undefined {
  if (!/^\uFEFF?(<{7}|>{7})/m.test(text)) return undefined;
  const strayMarker = (line: number): UserError =>
    new UserError(`${file}, line ${line}: this git conflict marker has no partner. Resolve it by hand.`);
  const versions = { ours: '', base: '', theirs: '' };
  const starts: number[] = [];
  let bases = 0;
  let section: Section = 'shared';
  for (const [index, line] of text.split(/(?<=\n)/).entries()) {
    const match = MARKER.exec(line);
    const marker = (match?.[1] ?? match?.[2])?.[0];
    if (marker) {
      const next: Section | undefined = NEXT_SECTION[section][marker];
      if (!next) throw strayMarker(index + 1);
      if (next === 'ours') starts.push(index + 1);
      if (next === 'base') bases++;
      section = next;
    } else if (section === 'shared') for (const side of ['ours', 'base', 'theirs'] as const) versions[side] += line;
    else versions[section] += line;
  }
  if (section !== 'shared') throw strayMarker(starts.at(-1) ?? 1);
  if (starts[0] === undefined) return undefined;
  return { ...versions, base: bases === starts.length ? versions.base : undefined, firstLine: starts[0] };
}
