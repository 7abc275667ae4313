import { makeElement, makeText, textOf, type HtmlElement, type HtmlNode } from '../../../html/tree';
import { macroName, parameter, plainBody, richBody, setting } from '../macro';
import type { ConfluenceRule } from '../rule';

/** Macros that show their body and nothing more. */
const PLAIN = /^(excerpt|details|toc-zone|div|span|center|nolink)$/;

/** Each maker of a formula macro has its own names. */
const MATH = /^(?:ea[sz]y-math-|math|latex-?)(inline|block)$/;
const DIAGRAM_CODE = /^(mermaid|plantuml)/;

export const otherMacros: ConfluenceRule = {
  id: 'macro',
  title: 'Other macro',
  description: 'Keeps the body of any other macro. One that Galley does not know is flagged.',
  read(element, _page, { wiki }) {
    const { name, attributes } = element;
    if (name === 'ac:adf-attribute' || name === 'ac:adf-fallback') return { as: 'nothing' };
    if (name === 'ac:adf-node') {
      if (attributes.type === 'decision-list') return { as: 'tag', name: 'ul' };
      if (attributes.type === 'decision-item') return { as: 'tag', name: 'li' };
      return { as: 'contents', flag: unknown(attributes.type) };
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
    const text = textBody(element);
    const layout = MATH.exec(macro)?.[1];
    if (layout && text) return { as: 'math', tex: text, display: layout === 'block' };
    const language = DIAGRAM_CODE.exec(macro)?.[1];
    if (language && text) {
      const flag = language === 'mermaid' ? undefined : 'Confluence drew this diagram. Put a picture of it here.';
      return { as: 'code', code: text, language, options: { title: setting(element, 'title') }, flag };
    }
    return { as: 'contents', children: bodyOf(element), flag: PLAIN.test(macro) ? undefined : unknown(macro, element) };
  },
};

/** Cloud's apps keep a body in a parameter. */
const textBody = (macro: HtmlElement): string => plainBody(macro) || textOf(parameter(macro, 'body'));

function bodyOf(macro: HtmlElement): HtmlNode[] {
  const lead = [setting(macro, 'title'), setting(macro, 'key')].join(' ').trim();
  const text = textBody(macro);
  return [
    ...(lead ? [makeElement('p', {}, [makeElement('b', {}, [makeText(lead)])])] : []),
    ...richBody(macro),
    ...(text.trim() ? [makeElement('pre', {}, [makeText(text)])] : []),
  ];
}

function unknown(name = '', macro?: HtmlElement): string {
  const outcome = !macro || bodyOf(macro).length > 0 ? 'Its body is kept' : 'It has no body to keep';
  const file = macro && (setting(macro, 'diagramName') || setting(macro, 'filename') || setting(macro, 'name'));
  return `The Confluence macro “${name}”${file ? `, which showed ${file},` : ''} has no counterpart. ${outcome}.`;
}
