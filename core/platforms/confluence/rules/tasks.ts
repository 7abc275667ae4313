import { childrenNamed, hasClass, makeElement, wordsOf, type HtmlElement } from '../../../html/tree';
import type { ConfluenceRule } from '../rule';

const checkbox = (isDone: boolean): HtmlElement =>
  makeElement('input', { type: 'checkbox', ...(isDone && { checked: '' }) });

export const tasks: ConfluenceRule = {
  id: 'task-list',
  title: 'Task list',
  description: 'Writes tasks as a list with check boxes.',
  read(element) {
    const { name, parent } = element;
    if (name === 'ac:task-list' || hasClass(element, 'inline-task-list')) return { as: 'tag', name: 'ul' };
    if (name === 'ac:task') {
      const isDone = wordsOf(childrenNamed(element, 'ac:task-status')[0]) === 'complete';
      return { as: 'tag', name: 'li', children: [checkbox(isDone), ...childrenNamed(element, 'ac:task-body')] };
    }
    if (name !== 'li' || !parent || !hasClass(parent, 'inline-task-list')) return undefined;
    return { as: 'tag', name, children: [checkbox(hasClass(element, 'checked')), ...element.children] };
  },
};
