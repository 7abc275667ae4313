import { elementAround, readDocument, type Document } from '../../../markdown/document';
import { rangeOf } from '../../../markdown/parse';
import { findDirectives } from '../../../mdx/directives';
import { pairMarkers, proposeDirective } from '../../../mdx/rules/admonitions';
import type { Range } from '../../../model/change';
import { lineEnd, lineStart } from '../../../model/lines';
import { blockRemoval } from '../../../rules/layout';
import type { Check, CheckedPage, Report } from '../../types';
import { fencesOf } from '../code/fences';
import { fixByRule, fixOf } from '../fixes';

const LOOK_AROUND = 200;
const SHOWS_CODE = /^(code|pre|CodeBlock|Prompt)$/;

export const leftover: Check = {
  id: 'mdx-leftover-syntax',
  title: 'Another platform’s syntax',
  severity: 'error',
  help: {
    text: 'Mintlify shows `:::note`, `@site/` paths, `mdx-code-block` fences, GitBook’s `{% %}` tags, ReadMe’s blocks and Confluence’s macros as they are written, or fails on them. The fix turns an admonition into a callout.',
    examples: [
      { bad: ':::tip\nBack up first.\n:::\n', good: '<Tip>\nBack up first.\n</Tip>\n' },
      { bad: '{% hint style="info" %}\nBack up first.\n{% endhint %}\n', good: '<Info>\nBack up first.\n</Info>\n' },
    ],
  },
  run(page, report) {
    const { document, text, platform } = page;
    if (!platform.syntax) return;
    const admonitions = text.includes(':::') ? reportAdmonitions(page, report) : new Set();
    for (const each of platform.leftovers ?? []) {
      if (!('pattern' in each) || text.search(each.pattern) < 0) continue;
      const opened = new Set<string>();
      for (const { start: from, end: to } of document.texts.map(rangeOf)) {
        for (const { index, 0: written, 1: tag = '' } of text.slice(from, to).matchAll(each.pattern)) {
          const start = from + index;
          const closesOne = tag.startsWith('end') && opened.has(tag.slice(3));
          if (closesOne || admonitions.has(lineEnd(text, start)) || isShownAsCode(document, start)) continue;
          opened.add(tag);
          const message = `This is ${each.what}, which ${platform.label} does not read. Convert it, or put it in backticks.`;
          report({ start, end: start + written.length, message });
        }
      }
    }
    for (const { node, opener } of fencesOf(page)) {
      const found = platform.leftovers?.find((each) => 'fenceLanguage' in each && each.fenceLanguage === node.lang);
      if (found)
        report({ ...opener, message: `${platform.label} shows ${found.what} as code. Remove the fence around it.` });
    }
  },
};

/** Whether a brace is part of what this check reports, which escaping it would only hide. */
export function isLeftoverBrace({ text, platform }: CheckedPage, at: number): boolean {
  const before = text.slice(Math.max(0, at - LOOK_AROUND), at);
  const isDirective = text[at] === '{' && /:::\w+(\[.*\])?$/.test(before.slice(lineStart(before, before.length)));
  const after = text.slice(at, at + LOOK_AROUND);
  return isDirective || !!platform.leftovers?.some((each) => 'pattern' in each && after.search(each.pattern) === 0);
}

function isShownAsCode(document: Document, offset: number): boolean {
  let element = elementAround(document, offset);
  while (element && !SHOWS_CODE.test(element.name)) element = element.parent;
  return element !== undefined;
}

/** One finding for an opener and its closer. Returns the ends of the lines that it reported. */
function reportAdmonitions(page: CheckedPage, report: Report): Set<number> {
  const { text, platform } = page;
  const document = readDocument(text, { ...page.document.dialect, findMarkers: findDirectives });
  const { blocks, strays } = pairMarkers(document);
  const lineOf = ({ start }: Range): Range => ({ start, end: lineEnd(text, start) });
  for (const block of blocks) {
    if (isShownAsCode(document, block.opener.start)) continue;
    const fix = fixByRule(page, (editor) => proposeDirective(editor, block), document);
    const message = `${platform.label} shows a ::: admonition as plain text. Write it as a callout, such as <Note>.`;
    report({ ...lineOf(block.opener), message, fix });
  }
  for (const stray of strays) {
    if (isShownAsCode(document, stray.start)) continue;
    const fix = fixOf(page, 'Remove the :::', [blockRemoval(document, stray)], 'review');
    report({ ...lineOf(stray), message: 'This ::: closes nothing, and shows as text. Remove it.', fix });
  }
  return new Set(blocks.map(({ opener }) => lineOf(opener).end));
}
