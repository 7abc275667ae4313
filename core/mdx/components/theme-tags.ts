import type { Meaning } from '../../html/rule';
import { textOf, type Dict } from '../../script/values';
import { CALLOUT_KINDS } from '../rules/admonitions';

/** The tags that stand for a theme's components, which no HTML can express. */
export const THEME_TAGS: Record<string, ((props: Dict) => Meaning | undefined) | undefined> = {
  'theme:admonition': ({ type = 'note', title }) => {
    const kind = CALLOUT_KINDS.get(textOf(type) ?? '');
    const isPlain = title === undefined || typeof title === 'string';
    return kind && isPlain ? { as: 'construct', construct: { type: 'callout', kind }, lead: title } : undefined;
  },
  'theme:code': ({ children, language, className, title }) => {
    const pieces = [children].flat();
    if (!pieces.every((piece) => typeof piece === 'string')) return undefined;
    const named = textOf(language) ?? /language-(\S+)/.exec(textOf(className) ?? '')?.[1];
    return { as: 'code', code: pieces.join(''), language: named, options: { title: textOf(title) } };
  },
  'theme:tabs': ({ values }) => ({ as: 'construct', construct: { type: 'tabs' }, risk: values ? 'review' : 'safe' }),
  'theme:summary': () => ({ as: 'contents', risk: 'review' }),
  'theme:tab': ({ label, value, children }) => {
    const title = textOf(label ?? value);
    return title && children ? { as: 'construct', construct: { type: 'tab', title } } : undefined;
  },
  'theme:icon': ({ icon }) => {
    const name = textOf([icon].flat().at(-1));
    return name ? { as: 'construct', construct: { type: 'icon', icon: name } } : undefined;
  },
};
