import { capitalised } from '../base/words';
import type { Component, ComponentSpec, Construct } from '../model/constructs';

/** Both are lists of props, with spaces between. */
export const spec = (props: string, required = ''): ComponentSpec => ({
  props: `${required} ${props}`.split(' ').filter(Boolean),
  required: required.split(' ').filter(Boolean),
});

/** The component that a construct usually is: one of its own name, with the same props. */
export function usualComponent(construct: Construct): Component {
  switch (construct.type) {
    case 'accordion':
      return { name: 'Accordion', props: { title: construct.title, defaultOpen: construct.open } };
    case 'code-group':
      return { name: 'CodeGroup', props: {} };
    case 'card':
      return { name: 'Card', props: { title: construct.title, href: construct.href, img: construct.image } };
    case 'columns':
      return { name: 'Columns', props: { cols: construct.count } };
    case 'math':
      return { name: 'Latex', props: {} };
    default: {
      const { type, ...props } = construct;
      return { name: capitalised(type), props };
    }
  }
}
