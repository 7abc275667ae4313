import { readFrontmatter, type Frontmatter } from '../../../markdown/frontmatter';
import { splice } from '../../../model/apply';
import type { Fix } from '../../../model/finding';
import { lineEnd, lineStart } from '../../../model/lines';
import { edit, insertion } from '../../../rules/layout';
import type { Check, CheckedPage, Problem } from '../../types';
import { fixOf } from '../fixes';
import { firstLine, unreadFrontmatter } from './titles';

const BARE_VALUE = /^([\w-]+:[ \t]+)([^\s"'|>].*?)[ \t]*\r?$/gm;

export const frontmatterInvalid: Check = {
  id: 'frontmatter-invalid',
  title: 'Invalid frontmatter',
  severity: 'error',
  help: {
    text: 'Frontmatter is YAML between two `---` lines at the very top, and its title and description are text. The fix quotes a value that YAML would misread.',
    examples: [
      { bad: '---\ntitle: Step 1: Install\n---\n', good: '---\ntitle: "Step 1: Install"\n---\n' },
      { bad: '---\ntitle: Install\n\nRun it.\n', good: '---\ntitle: Install\n---\n\nRun it.\n' },
    ],
  },
  run(page, report) {
    const { text, document } = page;
    const { frontmatter } = document;
    if (frontmatter?.error) {
      const at = Math.min(frontmatter.error.offset, frontmatter.body.end - 1);
      const message = `The frontmatter is not valid YAML: ${frontmatter.error.message}. Correct it, or quote the value.`;
      const start = lineStart(text, at);
      return report({ start, end: lineEnd(text, start), message, fix: quoteValues(page, frontmatter) });
    }
    for (const { name, value } of frontmatter?.entries ?? []) {
      const given = frontmatter?.data[name];
      const isList = typeof given === 'object' && given !== null;
      if (!isList || (name !== 'title' && name !== 'description')) continue;
      report({ ...value, message: `YAML reads this ${name} as a list or a map. Put it in quotes.` });
    }
    const unread = page.kind === 'page' && unreadFrontmatter(document);
    if (unread) report(unread === 'unclosed' ? unclosed(page) : misplaced(page));
  },
};

/** Quotes each value that is invalid on its own, if that mends the whole. */
function quoteValues(page: CheckedPage, { body }: Frontmatter): Fix | undefined {
  const edits = [...page.text.slice(body.start, body.end).matchAll(BARE_VALUE)]
    .filter(([line]) => readFrontmatter(`---\n${line}\n---\n`)?.error)
    .map(({ index, 1: key = '', 2: value = '' }) => {
      const start = body.start + index + key.length;
      return { start, end: start + value.length, text: JSON.stringify(value) };
    });
  if (edits.length === 0 || readFrontmatter(splice(page.text, edits))?.error) return undefined;
  // An unclosed `[` or `{` may be meant as a list.
  return fixOf(page, 'Quote the value', edits, edits.some(({ text }) => /^"[[{]/.test(text)) ? 'review' : 'safe');
}

function unclosed(page: CheckedPage): Problem {
  const end = /^.*\r?\n(?:(?:[\w-]+:|[ \t]+\S).*\r?\n)*/.exec(page.text)?.[0].length ?? 0;
  const fix = fixOf(page, 'Close the frontmatter', [insertion(end, '---\n')], 'review');
  return { ...firstLine(page), message: 'The frontmatter is never closed. End it with a `---` line.', fix };
}

function misplaced(page: CheckedPage): Problem {
  const start = page.text.indexOf('---');
  const fix = fixOf(page, 'Move the frontmatter up', [edit({ start: firstLine(page).start, end: start }, '')], 'safe');
  return { start, end: start + 3, message: 'Frontmatter must start the file. Remove the space above it.', fix };
}
