import type { ConfluenceRule } from '../rule';
import { makeElement, makeText, type HtmlElement, type HtmlNode } from '../../html/tree';
import { macroName, plainBody, richBody, setting } from '../macro';

/** Macros that show their body and nothing more. */
const PLAIN = /^(excerpt|details|toc-zone|div|span|center|nolink)$/;

export const otherMacros: ConfluenceRule = {
  id: 'macro',
  title: 'Other macro',
  description: 'Keeps the body of any other macro. One that Galley does not know is flagged.',
  read(element, _page, { wiki }) {
    const { name, attributes } = element;
    if (name === 'ac:adf-attribute' || name === 'ac:adf-fallback') return { as: 'nothing' };
    if (name === 'ac:adf-node') {
      if (attributes.type === 'decision-list') return { as: 'tag', name: 'ul' };
      return attributes.type === 'decision-item'
        ? { as: 'tag', name: 'li' }
        : { as: 'contents', flag: unknown(attributes.type) };
    }
    const macro = macroName(element);
    if (macro === undefined) return undefined;
    const key = macro === 'jira' ? setting(element, 'key') : '';
    if (key) {
      const { origin } = wiki.site;
      const href = origin?.endsWith('.atlassian.net') ? `${origin}/browse/${encodeURIComponent(key)}` : undefined;
      return { as: 'tag', name: 'a', attributes: { href }, children: [makeText(key)] };
    }
    if (macro === 'excerpt' && setting(element, 'hidden') === 'true') return { as: 'nothing', risk: 'review' };
    if (macro === 'quote') return { as: 'tag', name: 'blockquote', children: richBody(element) };
    if (macro === 'mathblock') return { as: 'math', tex: plainBody(element), display: true };
    if (macro === 'mathinline') return { as: 'math', tex: setting(element, 'body'), display: false };
    return { as: 'contents', children: bodyOf(element), flag: PLAIN.test(macro) ? undefined : unknown(macro, element) };
  },
};

function bodyOf(macro: HtmlElement): HtmlNode[] {
  const lead = [setting(macro, 'title'), setting(macro, 'key')].join(' ').trim();
  const text = plainBody(macro);
  return [
    ...(lead ? [makeElement('p', {}, [makeElement('b', {}, [makeText(lead)])])] : []),
    ...richBody(macro),
    ...(text.trim() ? [makeElement('pre', {}, [makeText(text)])] : []),
  ];
}

function unknown(name = '', macro?: HtmlElement): string {
  const outcome = !macro || bodyOf(macro).length > 0 ? 'Its body is kept' : 'It has no body to keep';
  return `The Confluence macro “${name}” has no counterpart. ${outcome}.`;
}
