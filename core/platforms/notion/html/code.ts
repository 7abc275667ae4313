import type { HtmlRule } from '../../../html/rule';
import { find, hasClass, textOf } from '../../../html/tree';

const LANGUAGES: Record<string, string> = { 'plain text': 'text', 'c++': 'cpp', 'c#': 'csharp', 'f#': 'fsharp' };

export const code: HtmlRule = {
  id: 'code-block',
  title: 'Code',
  description: 'Writes a code block as a fence, with its language.',
  read(element) {
    if (element.name !== 'pre') return undefined;
    const classes = find(element, ({ name }) => name === 'code')?.attributes.class ?? '';
    const name = /language-(plain text|\S+)/.exec(classes.toLowerCase())?.[1] ?? 'text';
    return { as: 'code', code: textOf(element), language: Object.hasOwn(LANGUAGES, name) ? LANGUAGES[name] : name };
  },
};

export const equations: HtmlRule = {
  id: 'equation',
  title: 'Equation',
  description: 'Writes an equation as its TeX, in place of the typeset copy.',
  read(element) {
    const display = hasClass(element, 'equation');
    if (!display && !hasClass(element, 'notion-text-equation-token')) return undefined;
    const tex = find(element, ({ name }) => name === 'annotation');
    if (!tex) return undefined;
    const drops = [
      { start: element.start, end: tex.start },
      { start: tex.end, end: element.end },
    ];
    return { as: 'math', tex: textOf(tex), display, drops };
  },
};
