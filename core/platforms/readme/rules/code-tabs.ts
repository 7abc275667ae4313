import type { Code } from 'mdast';
import { counter } from '../../../base/lists';
import { infoRange } from '../../../markdown/fence-info';
import { rangeOf } from '../../../markdown/parse';
import type { Edit } from '../../../model/change';
import { edit, indent, insertion } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { prefixBeside } from '../../../rules/position';
import { tagsFor } from '../../../rules/tag-edits';
import type { ReadMeRule } from '../context';

/** ReadMe's names for languages that highlighters know by another. */
const LANGUAGES = new Map(
  Object.entries({ curl: 'bash', node: 'javascript', cplusplus: 'cpp', objectivec: 'objective-c' }),
);

export const codeTabs: ReadMeRule = {
  id: 'code-tabs',
  title: 'Code tabs',
  description:
    "Writes fences with no blank line between them as a code group, and the words after a fence's language as its title.",
  apply(page) {
    const groups: Code[][] = [];
    for (const fence of page.document.fences) {
      const { start } = rangeOf(fence);
      if (page.isTaken(start)) continue;
      const previous = groups.at(-1)?.at(-1);
      if (previous && /^[ \t]*\r?\n[ \t>]*$/.test(page.text.slice(rangeOf(previous).end, start)))
        groups.at(-1)?.push(fence);
      else groups.push([fence]);
    }
    for (const group of groups) proposeGroup(page, group);
  },
};

function retitle(page: Page, fence: Code, title: string | undefined): Edit {
  const language = LANGUAGES.get(fence.lang ?? '') ?? fence.lang ?? (title ? 'text' : '');
  return edit(infoRange(page, fence), [language, ...page.target.fenceMeta({ title })].join(' '));
}

const titleOf = ({ meta }: Code): string | undefined => meta?.trim().replace(/^title="(.*)"$/, '$1') || undefined;

function proposeGroup(page: Page, group: Code[]): void {
  const [first, last] = [group[0] as Code, group.at(-1) as Code];
  const construct = { start: rangeOf(first).start, end: rangeOf(last).end };
  if (first === last) {
    if (!titleOf(first) && !LANGUAGES.has(first.lang ?? '')) return;
    page.propose({
      summary: "Rewrite the fence's language and title",
      edits: [retitle(page, first, titleOf(first))],
      construct,
    });
    return;
  }
  // A code group tells its tabs apart by their titles.
  const countTitle = counter();
  const titles = group.map((fence) => {
    const title = titleOf(fence) ?? fence.lang ?? 'Text';
    const count = countTitle(title);
    return count > 1 ? `${title} ${count}` : title;
  });
  const { open, close } = tagsFor(page, { type: 'code-group' });
  const prefix = prefixBeside(page.document, construct);
  const edits = [
    insertion(construct.start, indent(`${open}\n`, prefix)),
    ...group.map((fence, index) => retitle(page, fence, titles[index])),
    insertion(construct.end, indent(`\n${close}`, prefix)),
  ];
  page.propose({ summary: `Group the fences ${titles.join(', ')}`, edits, construct });
}
