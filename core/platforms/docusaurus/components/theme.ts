import type { Meaning } from '../../../html/rule';
import { isJsxElement, jsxElement } from '../../../script/jsx';
import { Callable, dict, firstUnknown, isDict, type Dict, type Value } from '../../../script/values';
import { CALLOUT_KINDS } from '../rules/admonitions';
import { textOf } from '../site/reading';
import { OPENAPI_COMPONENTS } from './openapi';

/** The tags that stand for a theme's components, which no HTML can express. */
const MEANINGS: Record<string, ((props: Dict) => Meaning | undefined) | undefined> = {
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

export const isThemeTag = (name: string): boolean => name.startsWith('theme:');
export const themeMeaning = (name: string, props: Dict): Meaning | undefined => MEANINGS[name]?.(props);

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

const component = (render: (props: Dict) => Value): Callable =>
  new Callable(([props]) => render(isDict(props) ? props : dict()));

/** The exports of a module of Docusaurus, or of a common package, whose components Galley knows. */
export function themeComponent(specifier: string): Dict | undefined {
  if (specifier === '@fortawesome/react-fontawesome') return dict({ FontAwesomeIcon: component(asTag('theme:icon')) });
  const name = /^@(?:theme(?:-original|-init)?|docusaurus)\/([\w/]+)$/.exec(specifier)?.[1] ?? '';
  const render = Object.hasOwn(COMPONENTS, name) ? COMPONENTS[name] : undefined;
  return render && dict({ default: component(render) });
}
