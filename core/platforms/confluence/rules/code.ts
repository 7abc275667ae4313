import { decodeHTML } from 'entities';
import { find, findClass, hasClass, textOf, wordsOf } from '../../../html/tree';
import { macroName, plainBody, setting } from '../macro';
import type { ConfluenceRule } from '../rule';

/** Confluence's names for languages, where highlighters know another. */
const LANGUAGES = new Map(
  Object.entries({
    ...{ 'c#': 'csharp', 'c++': 'cpp', 'html/xml': 'xml', actionscript3: 'actionscript-3', coldfusion: 'html' },
    ...{ delphi: 'pascal', erl: 'erlang', javafx: 'java', jfx: 'java', jscript: 'js', none: 'text', plain: 'text' },
  }),
);
const languageOf = (name = ''): string => LANGUAGES.get(name.toLowerCase()) ?? name.toLowerCase();

export const code: ConfluenceRule = {
  id: 'code-macro',
  title: 'Code',
  description: 'Turns a code or noformat macro into a fence, with its language, title and line numbers.',
  read(element) {
    const macro = macroName(element);
    if (macro === 'code' || macro === 'noformat') {
      const options = { title: setting(element, 'title'), lineNumbers: setting(element, 'linenumbers') === 'true' };
      const language = languageOf(setting(element, 'language') || setting(element));
      return { as: 'code', code: plainBody(element), language, options };
    }
    const isPanel = hasClass(element, 'panel') && (hasClass(element, 'code') || hasClass(element, 'preformatted'));
    const body = isPanel ? find(element, ({ name }) => name === 'pre' || name === 'script') : undefined;
    if (!body) return undefined;
    const header = findClass(element, 'panelHeader');
    const control = header && findClass(header, 'collapse-source');
    const title = wordsOf(control ? find(header, ({ name }) => name === 'b') : header);
    const settings = body.attributes['data-syntaxhighlighter-params'] ?? body.attributes.class ?? '';
    return {
      as: 'code',
      code: body.name === 'script' ? decodeHTML(textOf(body).replace(/^<!\[CDATA\[|\]\]>$/g, '')) : textOf(body),
      language: languageOf(/brush:\s*([^;\s]+)/.exec(settings)?.[1]),
      options: { title, lineNumbers: /gutter:\s*true/.test(settings) },
      drops: [control],
    };
  },
};
