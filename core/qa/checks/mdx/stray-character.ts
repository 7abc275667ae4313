import { lineEnd } from '../../../model/lines';
import { escapeAt } from '../../../rules/markdown/stray-characters';
import { groupByBlock } from '../../../rules/position';
import type { Check, CheckedPage, Problem } from '../../types';
import { fixOf } from '../fixes';
import { bodyFault, isStrictMdx } from './fault';
import { isLeftoverBrace } from './leftover';
import { opensVariable } from './variable';

const BROKEN_SCRIPT =
  /^(import\s.*(\bfrom\b|[{*'"])|import\s*[{*]|export\s*(const|let|var|function|default|class|async|[{*]))/;
const BROKEN_TAG = /^<([A-Za-z][\w.-]*)(\s+[\w:-]+=|\s*$)/;
const BROKEN_COMMENT = /^(<!--|\{\s*\/\*)/;
// MDX refuses `prop={}`, though the fast parser does not.
const EMPTY_PROP = /^<\w[^<>]*=\{\s*\}/;
const LOOK_AHEAD = 200;

export const strayCharacter: Check = {
  id: 'mdx-stray-character',
  title: 'Stray < or {',
  severity: 'error',
  help: {
    text: 'MDX reads `<` as the start of a tag, `{` as the start of code, and a paragraph that starts with `import` or `export` as JavaScript. The fix escapes what is only text. A tag, comment or import that is mistyped gets no fix.',
    examples: [
      { bad: 'It answers in <5 ms.\n', good: 'It answers in \\<5 ms.\n' },
      { bad: 'Send {name: value} as the body.\n', good: 'Send `{name: value}` as the body.\n' },
    ],
  },
  run(page, report) {
    const { document, text } = page;
    const hasEmptyProp = (at: number): boolean => EMPTY_PROP.test(text.slice(at, at + LOOK_AHEAD));
    if (!bodyFault(page) && !(isStrictMdx(document) && document.strays.some(hasEmptyProp))) return;
    const own = document.strays.filter(
      (at) => !page.platform.syntax || !(isLeftoverBrace(page, at) || opensVariable(text, at)),
    );
    for (const offsets of groupByBlock(document, own)) report(problemOf(page, offsets));
  },
};

/** The strays of one paragraph make sense only together. */
function problemOf(page: CheckedPage, offsets: number[]): Problem {
  const { text } = page;
  const lineFrom = (at: number): string => {
    const ahead = text.slice(at, at + LOOK_AHEAD);
    return ahead.slice(0, lineEnd(ahead, 0));
  };
  for (const start of offsets) {
    const line = lineFrom(start);
    const message = mistyped(line);
    if (message) return { start, end: start + line.length, message };
  }
  const [start = 0] = offsets;
  const word = /^(import|export|.)/.exec(lineFrom(start))?.[0] ?? '';
  const message =
    word.length > 1
      ? `MDX reads a paragraph that starts with “${word}” as JavaScript. Reword it, or correct the code.`
      : `MDX reads this ${word} as the start of ${word === '<' ? 'a tag' : 'code'}, and fails. Write \\${word}, or use backticks.`;
  const mayBeCode = offsets.some((at) => /^(<\/?[A-Za-z]|[a-z]|\{\s*$|\{\{|\{.*(=>|\w\())/.test(lineFrom(at)));
  const edits = offsets.map((at) => escapeAt(text, at));
  return {
    start,
    end: start + word.length,
    message,
    fix: fixOf(page, 'Show it as text', edits, mayBeCode ? 'review' : 'safe'),
  };
}

function mistyped(line: string): string | undefined {
  if (BROKEN_SCRIPT.test(line))
    return 'This import or export is not valid JavaScript. Correct it, or put it in a code block.';
  if (BROKEN_COMMENT.test(line)) return 'This comment is never closed. Write it as {/* … */}.';
  const name = BROKEN_TAG.exec(line)?.[1];
  return name && `This <${name}> tag does not compile. Check its quotes, its braces and its closing >.`;
}
