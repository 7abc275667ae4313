import { Parser } from 'htmlparser2';
import { attributeOf, contentOf, type Element } from '../../markdown/elements';
import { writeFence } from '../../markdown/escape';
import { endsLine, startsLine } from '../../markdown/mask';
import { blockEdits, edit } from '../layout';
import type { Page, Rule } from '../page';
import { canBreakAt, positionOf, prefixInside } from '../position';

interface Code {
  text: string;
  language?: string;
  /** The numbers of the lines in bold, which is how an editor that writes HTML highlights them. */
  highlighted: Set<number>;
  hasLinks: boolean;
}

const languageIn = (classes = ''): string | undefined => /\blang(?:uage)?-([\w+#.-]+)/.exec(classes)?.[1];

export const preformatted: Rule = {
  id: 'preformatted',
  title: 'Preformatted text',
  description: 'Writes <pre> as a fence, since MDX would read its content as Markdown and join its lines.',
  apply(page) {
    if (page.document.dialect.syntax !== 'commonmark') return;
    for (const element of page.elements()) if (element.name === 'pre' && element.close) proposeFence(page, element);
  },
};

function proposeFence(page: Page, pre: Element): void {
  const { document, text, target } = page;
  const { start, end } = contentOf(pre);
  const prefix = prefixInside(document, positionOf(document, pre.open).containers.at(-1));
  const outer = new RegExp(`\\r?\\n[ \\t>]{0,${prefix.length}}`, 'g');
  const code = readCode(text.slice(start, end).replace(outer, '\n'));
  const option = (name: string): string | undefined => attributeOf(pre, name)?.text;
  const meta = target.fenceMeta({
    title: option('data-title'),
    highlight: [...code.highlighted].join(','),
    lineNumbers: !!attributeOf(pre, 'data-line-numbers'),
    wrap: option('data-overflow') === 'wrap',
  });
  const info = [code.language ?? languageIn(option('class')) ?? 'text', ...meta].join(' ');
  const standsAlone = canBreakAt(document, pre.open) && startsLine(text, pre.start) && endsLine(text, pre.end);
  const literal = JSON.stringify(code.text).replaceAll('|', '\\u007C');
  const edits = standsAlone
    ? blockEdits(document, pre, writeFence(code.text, info))
    : [edit(pre, `<pre><code>{${literal}}</code></pre>`)];
  if (code.hasLinks) page.flag(pre.open, 'A code block cannot hold links, so these are now plain text.');
  page.propose({ summary: 'Write <pre> as code', edits, ...(code.hasLinks && { risk: 'review', removes: [pre] }) });
}

export function readCode(markup: string): Code {
  const code: Code = { text: '', highlighted: new Set(), hasLinks: false };
  let [line, boldDepth] = [1, 0];
  const add = (text: string): void => {
    code.text += text;
    for (const [index, part] of text.split('\n').entries()) {
      if (index > 0) line++;
      if (boldDepth > 0 && part.trim()) code.highlighted.add(line);
    }
  };
  new Parser({
    ontext: add,
    onopentag(name, attributes) {
      if (name === 'br') add('\n');
      if (name === 'strong') boldDepth++;
      code.language ??= languageIn(attributes.class);
      code.hasLinks ||= 'href' in attributes;
    },
    onclosetag: (name) => void (name === 'strong' && boldDepth--),
  }).end(markup.replace(/^\n/, ''));
  return { ...code, text: code.text.trimEnd() };
}
