import { isJsxElement, jsxElement } from '../../../script/jsx';
import { Callable, dict, firstUnknown, isDict, objectOf, type Dict, type Value } from '../../../script/values';
import { OPENAPI_COMPONENTS } from './openapi';

const asTag = (name: string) => (props: Dict) => jsxElement(name, props);

const COMPONENTS: Record<string, ((props: Dict) => Value) | undefined> = {
  Admonition: asTag('theme:admonition'),
  CodeBlock: asTag('theme:code'),
  Tabs: asTag('theme:tabs'),
  TabItem: asTag('theme:tab'),
  CodeInline: asTag('code'),
  Link: ({ to, ...props }) => jsxElement('a', dict({ ...props, href: to ?? props.href })),
  Heading: ({ as, ...props }) => jsxElement(as, dict(props)),
  IdealImage: ({ img, ...props }) => jsxElement('img', dict({ ...props, src: img })),
  Details: ({ summary, children, ...props }) => {
    const isTag = isJsxElement(summary) && summary.type === 'summary';
    const title = isTag ? summary : jsxElement('summary', dict({ children: summary }));
    return jsxElement('details', dict({ ...props, children: summary ? [title, children] : children }));
  },
  Translate: ({ children, values }) => {
    if (typeof children !== 'string' || !isDict(values)) return firstUnknown([values]) ?? children;
    return children.split(/\{(\w+)\}/).map((piece, index) => (index % 2 === 1 ? values[piece] : piece));
  },
  ...OPENAPI_COMPONENTS,
};

const component = (render: (props: Dict) => Value): Callable => new Callable(([props]) => render(objectOf(props)));

/** The exports of a module of Docusaurus, or of a common package, whose components Galley knows. */
export function themeComponent(specifier: string): Dict | undefined {
  if (specifier === '@fortawesome/react-fontawesome') return dict({ FontAwesomeIcon: component(asTag('theme:icon')) });
  const name = /^@(?:theme(?:-original|-init)?|docusaurus)\/([\w/]+)$/.exec(specifier)?.[1] ?? '';
  const render = Object.hasOwn(COMPONENTS, name) ? COMPONENTS[name] : undefined;
  return render && dict({ default: component(render) });
}
