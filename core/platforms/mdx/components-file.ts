export const COMPONENTS_FILE = 'mdx-components.js';

/** It has no JSX and no state, so that Node imports it as it is and it works in a server component. */
export const COMPONENTS_SOURCE = String.raw`// The components that these pages use: <Page components={components} />. Restyle or replace any of them.
import { Children, createElement as h, isValidElement, useId } from 'react';

const CSS = [
  '.mdx-callout, .mdx-card, .mdx-panel, .mdx-accordion, .mdx-files { margin: 1em 0; padding: .75em 1em; border: 1px solid #8884; border-radius: 8px }',
  '.mdx-callout { border-left: 4px solid var(--tone, #3b82f6) }',
  '.mdx-callout:is([data-type=tip], [data-type=success]) { --tone: #16a34a }',
  '.mdx-callout[data-type=warning] { --tone: #d97706 }',
  '.mdx-callout[data-type=danger] { --tone: #dc2626 }',
  '.mdx-title { font-weight: 600 }',
  '.mdx-note { opacity: .75; font-size: .9em }',
  '.mdx-tabs { display: flex; flex-wrap: wrap; margin: 1em 0 }',
  '.mdx-tabs > label { padding: .4em .8em; cursor: pointer; border-bottom: 2px solid #8884 }',
  '.mdx-tabs > label > input { position: absolute; opacity: 0 }',
  '.mdx-tabs > label:has(:checked) { border-color: currentColor }',
  '.mdx-tabs > label:has(:focus-visible) { outline: auto }',
  '.mdx-tabs > div { order: 1; width: 100%; display: none }',
  '.mdx-tabs > label:has(:checked) + div, .mdx-tabs > div:has(:target) { display: block }',
  '.mdx-steps { counter-reset: step }',
  '.mdx-step { margin: 1em 0; padding-left: 1em; border-left: 2px solid #8884; counter-increment: step }',
  '.mdx-step::before { content: counter(step) "."; float: left; margin-right: .5em; font-weight: 600 }',
  '.mdx-grid { display: grid; gap: 0 1em; grid-template-columns: repeat(var(--cols), minmax(0, 1fr)) }',
  '.mdx-card img, .mdx-frame img { max-width: 100% }',
  '.mdx-field, .mdx-update { padding: .75em 0; border-bottom: 1px solid #8884 }',
  '.mdx-badge { margin: 0 .25em; padding: .1em .5em; border-radius: 1em; background: #8882; font-size: .85em }',
  '.mdx-folder > div { padding-left: 1.25em }',
  ':root:not(.dark) img.hidden { display: none }',
].join('\n');

// React 19 moves this to the head, once. With an older React, put the CSS in your own stylesheet.
const styles = h('style', { href: 'mdx-components', precedence: 'default' }, CSS);
const box = (tag, name, props, ...children) => h(tag, { className: 'mdx-' + name, ...props }, styles, ...children);
const title = (text) => text && h('div', { className: 'mdx-title' }, text);
const note = (text) => text && h('div', { className: 'mdx-note' }, text);
const badges = (...texts) => texts.flat().filter(Boolean).map((text, key) => h(Badge, { key }, text));
const textOf = (node) =>
  Children.toArray(node).map((child) => (isValidElement(child) ? textOf(child.props.children) : child)).join('');

export const Callout = (props) =>
  box('div', 'callout', { role: 'note', 'data-type': props.type ?? 'note' }, title(props.title), props.children);

export function Tabs({ children, defaultIndex = 0, titles = [] }) {
  const name = useId();
  const tabs = Children.toArray(children).filter((child) => typeof child !== 'string' || child.trim());
  const parts = tabs.flatMap((tab, index) => [
    h('label', null,
      h('input', { type: 'radio', name, defaultChecked: index === defaultIndex }),
      titles[index] ?? tab.props?.title ?? index + 1),
    h('div', null, tab),
  ]);
  return box('div', 'tabs', null, ...parts);
}
export const Tab = ({ id, children }) => h('div', { id }, children);
export const CodeGroup = Tabs;

export const Accordions = ({ children }) => h('div', null, children);
export const Accordion = (props) =>
  box('details', 'accordion', { id: props.id, open: props.defaultOpen },
    h('summary', null, props.title), note(props.description), props.children);

export const Steps = ({ children }) => box('div', 'steps', null, children);
export const Step = (props) => box('div', 'step', { id: props.id }, title(props.title), props.children);

export const Columns = ({ cols = 2, children }) => box('div', 'grid', { style: { '--cols': cols } }, children);
export const Column = ({ children }) => h('div', null, children);
export const Cards = Columns;
export function Card({ href, img, cta, description, children, ...props }) {
  const link = (text) => (href && text ? h('a', { href }, text) : text);
  return box('div', 'card', null, img && h('img', { src: img, alt: '' }),
    title(link(props.title || (!cta && href))), note(description), children, link(cta));
}

export const Panel = (props) =>
  box('section', 'panel', { id: props.id }, title(props.title), note(props.description), props.children);
export const Frame = ({ caption, hint, children }) =>
  box('figure', 'frame', null, note(hint), children, caption && h('figcaption', null, caption));
export const Update = ({ id, label, description, tags, children }) =>
  box('section', 'update', { id }, title(label), note(description), badges(tags), children);
export function Field({ id, name, location, type, required, deprecated, pre, post, children, ...props }) {
  const fallback = typeof props.default === 'string' ? props.default : JSON.stringify(props.default);
  const facts = [type, location, required && 'required', deprecated && 'deprecated', fallback && 'default: ' + fallback];
  return box('div', 'field', { id }, badges(pre), h('code', null, name), badges(...facts, post), h('div', null, children));
}

export const Files = ({ children }) => box('div', 'files', null, children);
export const Folder = ({ name, defaultOpen, children }) =>
  box('details', 'folder', { open: defaultOpen }, h('summary', null, name), h('div', null, children));
export const File = ({ name }) => h('div', null, name);

export const Badge = ({ color, children }) =>
  box('span', 'badge', color ? { style: { boxShadow: 'inset 0 0 0 1px ' + color } } : null, children);
export const Tooltip = ({ headline, tip, cta, href, children }) =>
  h('abbr', { title: [headline, tip, cta].filter(Boolean).join('. ') }, href ? h('a', { href }, children) : children);
export function Swatch({ name, value }) {
  const colors = typeof value === 'object' ? Object.values(value) : [value];
  const chips = colors.map((color, key) => h('code', { key, style: { borderLeft: '1.5em solid ' + color } }, color));
  return h('div', null, name, ' ', chips);
}
// These two mark the place for your icon set and for KaTeX.
export const Icon = ({ icon }) => h('span', { 'data-icon': textOf(icon), 'aria-hidden': true }, isValidElement(icon) && icon);
export const Latex = ({ children }) => h('code', { className: 'language-math math-inline' }, textOf(children));

// Links rely on GitHub's heading ids. One that a plugin has already given wins.
const slug = (text) => text.trim().toLowerCase().replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '').replaceAll(' ', '-');
const heading = (tag) => (props) => h(tag, { id: slug(textOf(props.children)) || undefined, ...props });

export const components = {
  ...Object.fromEntries(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((tag) => [tag, heading(tag)])),
  Accordion, Accordions, Badge, Callout, Card, Cards, CodeGroup, Column, Columns, Field, File, Files, Folder, Frame,
  Icon, Latex, Panel, Step, Steps, Swatch, Tab, Tabs, Tooltip, Update,
};
export const useMDXComponents = (others) => ({ ...components, ...others });
export default components;
`;
