import { firstEndingAfter } from '../../../markdown/document';
import { isComponentName, isHtmlName, isVoidName, type Element } from '../../../markdown/elements';
import { declaredNames } from '../../../markdown/page-code';
import { rangeOf } from '../../../markdown/parse';
import type { Tag } from '../../../markdown/tags';
import type { Fix } from '../../../model/finding';
import { edit, insertion, removal } from '../../../rules/layout';
import { textEdits } from '../../../rules/markdown/unpaired-tags';
import { positionOf, prefixBeside } from '../../../rules/position';
import { renameTags } from '../../../rules/tag-edits';
import type { Check, CheckedPage, Problem } from '../../types';
import { fencesOf } from '../code/fences';
import { fixOf } from '../fixes';
import { bodyFault } from './fault';

export const unclosedTag: Check = {
  id: 'mdx-unclosed-tag',
  title: 'Unclosed tag',
  severity: 'error',
  help: {
    text: 'In MDX every tag is closed, `<br>` included, and a word in angle brackets is a tag. Closing a `<br>` or an `<li>` is safe. Where a component should end is a guess, for review.',
    examples: [
      { bad: 'One<br>two\n', good: 'One<br />two\n' },
      { bad: '<Note>\nBack up first.\n', good: '<Note>\nBack up first.\n</Note>\n' },
      { bad: 'Replace <project-id> with yours.\n', good: 'Replace `<project-id>` with yours.\n' },
    ],
  },
  run(page, report) {
    if (!bodyFault(page)) return;
    const { document, text } = page;
    // A tag whose partner is mistyped, or is swallowed by a code block, is not the fault.
    const swallowed = fencesOf(page).flatMap(({ ending, node }) => (ending === 'closed' ? [] : node.value));
    const lostClosers = new Set(swallowed.flatMap((code) => code.match(/<\/[\w.-]*>/g) ?? []));
    const mistyped = new Set(document.strays.map((at) => /^<\/?[\w.-]+/.exec(text.slice(at, at + 100))?.[0]));
    const closers = document.unmatchedCloses.filter(({ name }) => !mistyped.has(`<${name}`));
    const paired = new Set<Tag>();
    const declared = declaredNames(document);

    for (const element of document.elements.toReversed()) {
      const { name, ending, open } = element;
      if (ending === 'void' || ending === 'implied') {
        const message = `<${name}> must be closed in MDX. ${ending === 'void' ? `Write <${name} />` : `Add </${name}>`}.`;
        report({ ...open, message, fix: fixOf(page, `Close <${name}>`, renameTags(document, element, name), 'safe') });
      }
      if (ending !== 'unclosed' || lostClosers.has(`</${name}>`) || mistyped.has(`</${name}`)) continue;
      const isTag = isMeantAsTag(page, element, declared);
      const closer = closers[firstEndingAfter(closers, open.end, (tag) => tag)];
      if (isTag && closer && !paired.has(closer) && !isVoidName(closer.name)) {
        paired.add(closer);
        report(mismatch(page, element, closer));
      } else if (isTag) {
        report({ ...open, message: `<${name}> is never closed. Add </${name}>.`, fix: closingFix(page, element) });
      } else {
        const fix = fixOf(page, 'Show it as text', textEdits(text, open), isHtmlName(name) ? 'review' : 'safe');
        report({ ...open, message: `MDX reads <${name}> as a tag that is never closed. Put it in backticks.`, fix });
      }
    }
    for (const tag of closers) if (!paired.has(tag)) report(loneCloser(page, tag));
  },
};

/** As against a word in angle brackets, such as `<name>` or the `<T>` of a type. */
function isMeantAsTag({ document, platform }: CheckedPage, { name, open }: Element, declared: Set<string>): boolean {
  if (open.attributes.some(({ form }) => form !== 'flag')) return true;
  if (declared.has(name) || platform.syntax?.components.has(name)) return true;
  if (/^(b|i|p|div|span|strong|em|sup|sub|kbd|code)$/.test(name)) return true;
  return !positionOf(document, open).block && (isComponentName(name) || isHtmlName(name));
}

function mismatch(page: CheckedPage, { name, open }: Element, closer: Tag): Problem {
  if (closer.name === name) {
    return { ...open, message: `<${name}> is closed after the tag around it. Close the inner tag first.` };
  }
  const fix = fixOf(page, `Close it with </${name}>`, [edit(closer, `</${name}>`)], 'review');
  return { ...open, message: `<${name}> is closed by </${closer.name}>. Make the two names match.`, fix };
}

/** An inline tag ends with its paragraph, and a block tag after the paragraph that follows it. */
function closingFix(page: CheckedPage, element: Element): Fix {
  const { document } = page;
  const { name, open } = element;
  const { block, containers } = positionOf(document, open);
  const container = containers.at(-1);
  const siblings = container && 'children' in container ? container.children : [];
  const next = siblings[firstEndingAfter(siblings, open.end, rangeOf)];
  const last =
    block && 'children' in block ? block.children.at(-1) : next?.type === 'mdxFlowExpression' ? undefined : next;
  const end = Math.min(last ? rangeOf(last).end : open.end, element.parent?.close?.start ?? Infinity);
  const closer = block ? `</${name}>` : `\n${prefixBeside(document, open)}</${name}>`;
  return fixOf(page, `Close <${name}>`, [insertion(end, closer)], 'review');
}

function loneCloser(page: CheckedPage, tag: Tag): Problem {
  const { start, end, name } = tag;
  const fix =
    name === 'br'
      ? fixOf(page, 'Write </br> as <br />', [edit(tag, '<br />')], 'safe')
      : fixOf(page, `Remove </${name}>`, [removal(page.document, tag)], 'review');
  const advice = name === 'br' ? 'Write <br />' : `Remove it, or add the <${name}> that it belongs to`;
  return { start, end, message: `</${name}> closes nothing. ${advice}.`, fix };
}
