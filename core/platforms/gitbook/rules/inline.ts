import { recordOf } from '../../../base/lists';
import { attributeOf, contentOf } from '../../../markdown/elements';
import { escapeText, migrateMarker } from '../../../markdown/escape';
import { styleProp } from '../../../markdown/jsx-props';
import { endsLine, startsLine } from '../../../markdown/mask';
import { rangeOf } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import { edit, insertion } from '../../../rules/layout';
import { prefixBeside } from '../../../rules/position';
import { renameTags, selfClosed, tagsFor } from '../../../rules/tag-edits';
import type { GitbookRule } from '../context';

const VARIABLE = /^(space|page)\.vars\.([\w-]+)$/;
const THEME_COLOURS: Record<string, string> = {
  primary: 'royalblue',
  info: 'gray',
  success: 'green',
  warning: 'orange',
  danger: 'red',
};

export const variables: GitbookRule = {
  id: 'variable',
  title: 'Variable',
  description: 'Writes a variable’s value in its place. Any other expression stays as code, and is flagged.',
  apply(page, context) {
    for (const element of page.elements()) {
      if (element.name !== 'code' || attributeOf(element, 'class')?.text !== 'expression') continue;
      const expression = plainTextOf(page.document, contentOf(element));
      const [, scope, name = ''] = VARIABLE.exec(expression) ?? [];
      const value = (scope === 'page' ? recordOf(page.document.frontmatter?.data.vars) : context.variables)[name];
      if (/^(string|number|boolean)$/.test(typeof value)) {
        const edits = [edit(element, escapeText(String(value).replace(/\s+/g, ' ')))];
        page.propose({ summary: `${expression} → ${String(value)}`, edits, removes: [element] });
      } else {
        const edits = [edit(element.open, `${migrateMarker('GitBook showed the value of this')}<code>`)];
        page.propose({ summary: `Mark ${expression}`, edits, risk: 'review' });
        page.flag(element, `The value of ${expression} is not known. Write it in.`);
      }
    }
  },
};

export const icons: GitbookRule = {
  id: 'icon',
  title: 'Icon',
  description: 'Writes an icon as the target’s.',
  apply(page) {
    for (const element of page.elements()) {
      const icon = element.name === 'i' && /^fa-([\w-]+)$/.exec(attributeOf(element, 'class')?.text ?? '')?.[1];
      if (!icon || !/^(:[\w-]+:)?$/.test(plainTextOf(page.document, element))) continue;
      const written = selfClosed(tagsFor(page, { type: 'icon', icon }));
      page.propose({ summary: `Write the ${icon} icon`, edits: [edit(element, written)], removes: [element] });
    }
  },
};

export const colours: GitbookRule = {
  id: 'mark',
  title: 'Coloured text',
  description: 'Writes coloured text as a <span>, since a <mark> would also get a yellow background.',
  apply(page) {
    for (const element of page.elements()) {
      const style = element.name === 'mark' && attributeOf(element, 'style');
      if (!style) continue;
      page.claim(element);
      const edits = renameTags(page.document, element, 'span');
      const css = style.text?.replace(/\$(\w+)/g, (_all, name: string) => THEME_COLOURS[name] ?? 'inherit') ?? '';
      if (css !== style.text) edits.push(edit(style, styleProp(css)));
      page.propose({ summary: 'Keep the colour of the text', edits });
    }
  },
};

export const annotations: GitbookRule = {
  id: 'annotation',
  title: 'Annotation',
  description: 'Writes an annotation as a reference to its footnote.',
  apply(page) {
    for (const link of page.document.links) {
      const { start, end } = rangeOf(link);
      if (link.type !== 'link' || !link.url.startsWith('#user-content-fn-') || !page.text.startsWith('[^', end))
        continue;
      const address = { start: page.text.lastIndexOf('](', end), end };
      const edits = [edit({ start, end: start + 1 }, ''), edit(address, '')];
      page.propose({ summary: 'Leave only the reference to the footnote', edits, removes: [address] });
    }
    for (const element of page.elements()) {
      const label = /^#user-content-fn-([\w-]+)$/.exec(attributeOf(element, 'href')?.text ?? '')?.[1];
      if (!label || !element.close || !page.text.includes(`[^${label}]:`)) continue;
      const edits = [edit(element.open, ''), edit(element.close, `[^${label}]`)];
      page.propose({ summary: `Refer to footnote ${label}`, edits, removes: [element.open] });
    }
  },
};

export const math: GitbookRule = {
  id: 'math',
  title: 'Math',
  description: 'Puts the $$ of a formula that fills its lines on lines of their own, so that it is set as a block.',
  apply(page) {
    const { text, document } = page;
    for (const marker of document.markers) {
      if (marker.kind !== 'math' || !startsLine(text, marker.start)) continue;
      const [opener, closer] = [marker.start + 2, marker.end - 2];
      if (endsLine(text, opener) && startsLine(text, closer) && endsLine(text, marker.end)) continue;
      if (!text.slice(opener, closer).includes('\n')) continue;
      const prefix = prefixBeside(document, marker);
      const edits = [
        insertion(opener, endsLine(text, opener) ? '' : `\n${prefix}`),
        insertion(closer, startsLine(text, closer) ? '' : `\n${prefix}`),
        insertion(marker.end, endsLine(text, marker.end) ? '' : `\n${prefix}`),
      ];
      page.propose({ summary: 'Set the formula as a block', edits, construct: marker });
    }
  },
};

export const trailingSpaces: GitbookRule = {
  id: 'trailing-space',
  title: 'Encoded space',
  description: 'Removes the &#x20; that GitBook’s editor leaves at the end of a line.',
  apply(page) {
    const { text, document } = page;
    const edits = document.texts.flatMap((node) => {
      const { start, end } = rangeOf(node);
      return [...text.slice(start, end).matchAll(/(?<=[^\s\\])&#x20;/g)]
        .map(({ 0: code, index }) => ({ start: start + index, end: start + index + code.length, text: '' }))
        .filter((space) => endsLine(text, space.end) && !page.isTaken(space.start));
    });
    for (const each of edits) page.propose({ summary: 'Remove the encoded space', edits: [each] });
  },
};
