import { HTML_BLOCK } from '../../../html/changes';
import type { HtmlRule } from '../../../html/rule';
import { hasClass, makeText } from '../../../html/tree';

const UNDERLINE = /border-bottom:\s*0\.05em solid/;

/** Keeps checkboxes, underlines and highlights, which an export draws with styles. */
export const textStyles: HtmlRule = {
  ...HTML_BLOCK,
  read(element) {
    if (hasClass(element, 'checkbox')) {
      const isOn = hasClass(element, 'checkbox-on');
      if (element.parent?.name !== 'li') return { as: 'contents', children: [makeText(isOn ? '☑' : '☐')] };
      return { as: 'tag', name: 'input', attributes: { type: 'checkbox', ...(isOn && { checked: '' }) } };
    }
    if (element.name === 'span' && UNDERLINE.test(element.attributes.style ?? ''))
      return { as: 'tag', name: 'u', attributes: {} };
    const isHighlight = element.name === 'mark' && /(?<!default)_background/.test(element.attributes.class ?? '');
    return isHighlight ? { as: 'tag', name: 'mark', attributes: {} } : undefined;
  },
};
