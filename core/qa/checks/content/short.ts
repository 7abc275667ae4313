import { counted } from '../../../base/words';
import type { Check } from '../../types';
import { firstLine, isStub } from '../frontmatter/titles';
import { showsSnippets } from '../mdx/names';
import { wordCount } from './words';

const MIN_WORDS = 50;

export const contentShort: Check = {
  id: 'content-short',
  title: 'Very short page',
  severity: 'info',
  help: {
    text: `A page of under ${MIN_WORDS} words, code blocks apart, may be a stub or may have lost its content. Pages that show a snippet or an API description are not counted.`,
    examples: [{ bad: 'Coming soon.\n', good: 'Each step of the setup is explained here in full.\n'.repeat(5) }],
  },
  run(page, report) {
    if (page.kind !== 'page' || isStub(page.document) || showsSnippets(page.document)) return;
    const count = wordCount(page.document, MIN_WORDS);
    if (count >= MIN_WORDS) return;
    const message = `The page has ${counted(count, 'word')}, under ${MIN_WORDS}. Fill it out, or merge it into another.`;
    report({ ...firstLine(page), message });
  },
};
