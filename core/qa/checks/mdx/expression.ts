import type { Braces } from '../../../markdown/braces';
import type { Document } from '../../../markdown/document';
import { freeNames, type Expression } from '../../../markdown/javascript';
import { declaredNames } from '../../../markdown/page-code';
import { PROVIDED } from '../../../mdx/rules/expressions';
import { propEdits } from '../../../mdx/rules/snippet-props';
import { JS_GLOBALS } from '../../../mdx/scope';
import type { Range, Risk } from '../../../model/change';
import type { Fix } from '../../../model/finding';
import { textEdits } from '../../../rules/markdown/unpaired-tags';
import type { Check, CheckedPage, Problem } from '../../types';
import { fixOf, quoted } from '../fixes';
import { isStrictMdx } from './fault';
import { isLeftoverBrace } from './leftover';
import { opensVariable } from './variable';

/** What a host may give a page's code, such as the reader who is signed in. */
const HOST_NAMES = new Set(['user', 'props']);

export const expression: Check = {
  id: 'mdx-expression',
  title: 'Braces that run as code',
  severity: 'error',
  help: {
    text: 'MDX runs what is in braces, so `{id}` shows nothing unless the page defines `id`. Braces in code are fine, and so are a snippet’s props. The fix escapes the braces.',
    examples: [
      { bad: 'Call /users/{id} to read one.\n', good: 'Call `/users/{id}` to read one.\n' },
      { bad: 'Hello, {props.name}.\n', good: 'Hello, {name}.\n', path: 'snippets/hello.mdx' },
    ],
  },
  run(page, report) {
    const { document, text, platform } = page;
    if (!isStrictMdx(document)) return;
    const declared = declaredNames(document);
    for (const braces of document.expressions) {
      if (platform.syntax && (opensVariable(text, braces.start) || isLeftoverBrace(page, braces.start))) continue;
      const problem = judgeBraces(page, braces, declared);
      if (problem) report(problem);
    }
    for (const { expression: node, valueRange } of document.tags.flatMap(({ attributes }) => attributes)) {
      const [name] = node ? undefinedIn(page, node, declared) : [];
      if (node && name)
        report(propsProblem(page, node, valueRange, name) ?? { ...valueRange, message: undefinedMessage(name) });
    }
  },
};

const undefinedMessage = (name: string): string =>
  `This code uses ${name}, which is not defined. Define it, or write the value in place.`;

function judgeBraces(page: CheckedPage, { start, end, node }: Braces, declared: Set<string>): Problem | undefined {
  const { document, text } = page;
  const range = { start, end };
  const written = text.slice(start, end);
  const [name] = node ? undefinedIn(page, node, declared) : [];
  if (node && name) {
    const isProse = !/[(<'"`]/.test(written);
    if (!isProse) return propsProblem(page, node, range, name) ?? { ...range, message: undefinedMessage(name) };
    const message = `${quoted(written)} runs as an expression, and ${name} is not defined. Escape the braces, or use backticks.`;
    const fix = escapeFix(document, range, node.type === 'Identifier' ? 'safe' : 'review');
    return propsProblem(page, node, range, name) ?? { ...range, message, fix };
  }
  // These run without an error, but lose their braces or more: `a{2,3}` shows as `a3`.
  const isText = node ? /^(Sequence|Object)Expression$|^NumericLiteral$/.test(node.type) : /^\{\s*\}$/.test(written);
  const isPropOfMistypedTag = text[start - 1] === '=' && document.strays.length > 0;
  if (!isText || isPropOfMistypedTag) return undefined;
  const message = `${quoted(written)} runs as an expression, and does not show as written. Escape the braces, or use backticks.`;
  return { ...range, message, fix: escapeFix(document, range, 'review'), severity: 'warning' };
}

function undefinedIn({ kind, platform: { syntax } }: CheckedPage, node: Expression, declared: Set<string>): string[] {
  // A handler may use any of the browser's names.
  if (/Function/.test(node.type)) return [];
  const names = freeNames(node).filter((name) => !declared.has(name));
  // Any other name in a snippet may be a prop.
  if (syntax?.bareSnippetProps && kind === 'snippet')
    return names.filter((name) => name === 'props' || name === 'require');
  if (node.type === 'Identifier')
    return names.filter((name) => syntax || !PROVIDED.has(name)).filter((name) => name !== 'undefined');
  return names.filter((name) => {
    if (JS_GLOBALS.has(name)) return false;
    if (!syntax) return !PROVIDED.has(name) && !/^[A-Z]/.test(name);
    return !syntax.globals.has(name) && !syntax.components.has(name) && !HOST_NAMES.has(name);
  });
}

function propsProblem(page: CheckedPage, node: Expression, { start, end }: Range, name: string): Problem | undefined {
  if (page.kind !== 'snippet' || page.platform.syntax?.bareSnippetProps === false || name !== 'props') return undefined;
  const edits = propEdits(node);
  const message = `${page.platform.label} hands a snippet its props by name. Write x in place of props.x.`;
  return { start, end, message, fix: edits.length > 0 ? fixOf(page, 'Write props.x as x', edits, 'safe') : undefined };
}

function escapeFix(document: Document, range: Range, risk: Risk): Fix {
  return fixOf(document, 'Show the braces as text', textEdits(document.text, range), risk);
}
