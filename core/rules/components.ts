import { capitalised } from '../base/words';
import type { Component, ComponentSpec, Construct } from '../model/constructs';
import type { TagPreview } from './preview-syntax';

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

/** How a preview shows the components that targets call by their usual names. */
export const USUAL_PREVIEWS = {
  Tab: { as: 'tab', title: 'title' },
  Accordion: { as: 'accordion', title: 'title', note: 'description', open: 'defaultOpen' },
  CodeGroup: { as: 'code-group' },
  Steps: { as: 'steps' },
  Step: { as: 'step', title: 'title' },
  Card: { as: 'card', title: 'title', note: 'description', address: 'href' },
  Columns: { as: 'columns', count: 'cols' },
  Column: { as: 'column' },
  Frame: { as: 'frame', title: 'caption', note: 'hint' },
  Update: { as: 'field', title: 'label', note: 'description' },
  // The dark twin of an image that has one for each theme.
  'img.hidden': { as: 'hidden' },
  Badge: { as: 'badge' },
  Tooltip: { as: 'contents' },
  Latex: { as: 'math' },
} satisfies Record<string, TagPreview>;

/** What a page may use of React without importing it. Where the target does not provide one, the page gets an import. */
export const REACT_NAMES: ReadonlySet<string> = new Set(
  'React useState useEffect useRef useCallback useMemo useContext useReducer'.split(' '),
);
