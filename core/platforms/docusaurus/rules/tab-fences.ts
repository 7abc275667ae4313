import type { Code } from 'mdast';
import { tokenValue } from '../../../markdown/fence-info';
import { rangeOf } from '../../../markdown/parse';
import type { Edit, Range } from '../../../model/change';
import { riskiest } from '../../../rules/address';
import { indent, insertion } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { positionOf, prefixBeside } from '../../../rules/position';
import { tagsFor, type Tags } from '../../../rules/tag-edits';
import type { DocusaurusContext, DocusaurusRule } from '../context';
import { infoOf, rewriteFence } from '../fences';

const TAB_TOKEN = /^tab(=.*)?$/;
const LANGUAGE_LABELS: Record<string, string> = { js: 'JavaScript', ts: 'TypeScript' };

interface Tab {
  fences: Code[];
  label: string;
  hasOwnLabel: boolean;
  title?: string;
}

export const tabFences: DocusaurusRule = {
  id: 'tab-fences',
  title: 'Tab fences',
  description: 'Writes adjacent fences marked tab as a code group, or as tabs where one tab holds several fences.',
  apply(page, context) {
    const { fences } = page.document;
    for (let index = 0; index < fences.length;) {
      const group = readGroup(page, index);
      if (group.length > 1) proposeGroup(page, context, group);
      index += Math.max(group.flatMap((tab) => tab.fences).length, 1);
    }
  },
};

function readGroup(page: Page, first: number): Tab[] {
  const { fences } = page.document;
  const group: Tab[] = [];
  let previous: Code | undefined;
  let owed = 0;
  for (let index = first; index < fences.length; index++) {
    const fence = fences[index] as Code;
    if (previous && !areNeighbours(page, previous, fence)) break;
    previous = fence;
    if (owed-- > 0) {
      group.at(-1)?.fences.push(fence);
      continue;
    }
    const { language, tokens } = infoOf(page, fence);
    if (!tokens.some((token) => TAB_TOKEN.test(token))) break;
    const options = tokenValue(tokens, 'tab') ?? '';
    const label = options.startsWith('{') ? /"label"\s*:\s*"([^"]*)"/.exec(options)?.[1] : options;
    owed = Number(/"span"\s*:\s*(\d+)/.exec(options)?.[1] ?? 1) - 1;
    const fallback = (Object.hasOwn(LANGUAGE_LABELS, language) && LANGUAGE_LABELS[language]) || language || 'Code';
    group.push({ fences: [fence], label: label || fallback, hasOwnLabel: !!label, title: tokenValue(tokens, 'title') });
  }
  return group;
}

/** With nothing between them, and in the same list item or quote. */
function areNeighbours({ document, text }: Page, first: Code, second: Code): boolean {
  const containerOf = (fence: Code): unknown => positionOf(document, rangeOf(fence)).containers.at(-1);
  const between = text.slice(rangeOf(first).end, rangeOf(second).start);
  return !/[^\s>]/.test(between) && containerOf(first) === containerOf(second);
}

function spanOf(fences: Code[]): Range {
  return { start: rangeOf(fences[0] as Code).start, end: rangeOf(fences.at(-1) as Code).end };
}

function proposeGroup(page: Page, context: DocusaurusContext, group: Tab[]): void {
  // A code group labels each fence by its title, so it cannot show a label and a title too.
  const isCodeGroup =
    group.every(({ fences, hasOwnLabel, title }) => fences.length === 1 && !(hasOwnLabel && title)) &&
    new Set(group.map(({ title, label }) => title ?? label)).size === group.length;
  const construct = spanOf(group.flatMap((tab) => tab.fences));
  const prefix = prefixBeside(page.document, construct);
  const opening = (range: Range, { open }: Tags): Edit => insertion(range.start, indent(`${open}\n\n`, prefix));
  const closing = (range: Range, { close }: Tags): Edit => insertion(range.end, indent(`\n\n${close}`, prefix));

  const rewrites = group.flatMap(({ fences, label }) =>
    fences.map((fence) => rewriteFence(page, context, fence, { consumed: TAB_TOKEN, title: isCodeGroup ? label : '' })),
  );
  const outer = tagsFor(page, { type: isCodeGroup ? 'code-group' : 'tabs' });
  const inner = (isCodeGroup ? [] : group).flatMap(({ fences, label }) => {
    const tags = tagsFor(page, { type: 'tab', title: label });
    return [opening(spanOf(fences), tags), closing(spanOf(fences), tags)];
  });
  page.propose({
    summary: `Group the fences ${group.map(({ title, label }) => title ?? label).join(', ')}`,
    edits: [opening(construct, outer), ...inner, ...rewrites.flatMap(({ edits }) => edits), closing(construct, outer)],
    removes: rewrites.flatMap(({ removes }) => removes),
    risk: riskiest(...rewrites.map(({ risk }) => risk)),
    construct,
  });
}
