import type { Check } from '../../types';
import { firstLine } from '../frontmatter/titles';
import { wordCount } from './words';

const MAX_WORDS = 500;
const SECTION_TAG = /^(h[2-6]|Heading|Step|Update|Accordion|details|ParamField|ResponseField)$/;
const LONG_TEXT = 'Each step of the setup is explained here in full.\n'.repeat(51);

export const noHeadings: Check = {
  id: 'content-no-headings',
  title: 'Long page with no headings',
  severity: 'info',
  help: {
    text: `A page of over ${MAX_WORDS} words is hard to scan or link into without headings. Steps, updates, accordions and API fields count as sections.`,
    examples: [{ bad: LONG_TEXT, good: `## Setup\n\n${LONG_TEXT}` }],
  },
  run(page, report) {
    const { headings, elements } = page.document;
    const hasSections = headings.some(({ depth }, index) => depth > 1 || index > 0);
    if (page.kind !== 'page' || hasSections || elements.some(({ name }) => SECTION_TAG.test(name))) return;
    const count = wordCount(page.document);
    if (count <= MAX_WORDS) return;
    report({ ...firstLine(page), message: `The page has ${count} words and no headings. Divide it into sections.` });
  },
};
