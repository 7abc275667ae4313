import type { CalloutKind, Component, ComponentSpec, Construct } from '../../../model/constructs';
import { spec, usualComponent } from '../../../rules/components';

const PLAIN = spec('');
const ICON = 'icon iconType';

/** The components that Mintlify gives every page. */
export const COMPONENTS: ReadonlyMap<string, ComponentSpec> = new Map(
  Object.entries({
    ...Object.fromEntries(['Note', 'Tip', 'Info', 'Warning', 'Check', 'Danger'].map((name) => [name, PLAIN])),
    ...Object.fromEntries(
      `AccordionGroup Column Panel Tree FileTree Latex MDX ApiPlayground CustomCode CustomComponent SnippetGroup
      DynamicCustomComponent MDXContentController ZoomImage OptimizedVideo GitHub Github Param`
        .split(/\s+/)
        .map((name) => [name, PLAIN]),
    ),
    Accordion: spec(`description defaultOpen id ${ICON}`, 'title'),
    Badge: spec(`color size shape stroke disabled ${ICON}`),
    Callout: spec(`color ${ICON}`),
    Card: spec(`title href color img horizontal cta arrow type ${ICON}`),
    CardGroup: spec('cols'),
    CodeBlock: spec('language filename icon lines wrap expandable highlight focus nocopy'),
    CodeGroup: spec('dropdown'),
    Color: spec('variant'),
    'Color.Row': spec('title'),
    'Color.Item': spec('name value'),
    Columns: spec('cols'),
    Expandable: spec('title defaultOpen'),
    Frame: spec('caption hint'),
    'GitHub.Repo': spec('repo variant'),
    'Github.Repo': spec('repo variant'),
    Heading: spec('level id noAnchor'),
    Icon: spec('iconType color size', 'icon'),
    Link: spec('href target rel'),
    Mermaid: spec('chart actions placement'),
    ParamField: spec('query path body header type required default deprecated placeholder id'),
    Prompt: spec(`description actions ${ICON}`),
    RequestExample: spec('dropdown'),
    ResponseExample: spec('dropdown'),
    ResponseField: spec('type required default deprecated pre post id', 'name'),
    Snippet: spec('', 'file'),
    Step: spec(`stepNumber titleSize id noAnchor ${ICON}`, 'title'),
    Steps: spec('titleSize'),
    Tab: spec(`id ${ICON}`, 'title'),
    Tabs: spec('defaultTabIndex sync borderBottom'),
    Tile: spec('title description', 'href'),
    Tooltip: spec('headline cta href', 'tip'),
    'Tree.File': spec('name'),
    'Tree.Folder': spec('name defaultOpen openable'),
    Update: spec('description tags rss', 'label'),
    Variation: spec('is id'),
    View: spec(`title ${ICON}`),
    Visibility: spec('for'),
  }),
);

/** The HTML that survives as a block. Any other tag is dropped there with its content, and with no error. */
export const BLOCK_TAGS: ReadonlySet<string> = new Set(
  `a b br button code col colgroup div form h1 h2 h3 h4 head hr iframe img input kbd label li link ol p picture pre
  script section source span sub sup table tbody td th thead tr ul video svg clipPath defs g path rect`.split(/\s+/),
);

const CALLOUTS: Record<CalloutKind, string> = {
  note: 'Note',
  tip: 'Tip',
  info: 'Info',
  warning: 'Warning',
  danger: 'Danger',
  success: 'Check',
};
const MAX_COLUMNS = 4;

export function write(construct: Construct): Component {
  switch (construct.type) {
    case 'callout':
      return { name: CALLOUTS[construct.kind], props: {} };
    case 'tabs':
      return { name: 'Tabs', props: { defaultTabIndex: construct.defaultIndex } };
    case 'cards':
      return { name: 'Columns', props: { cols: 2 } };
    case 'columns':
      return { name: 'Columns', props: { cols: Math.min(construct.count, MAX_COLUMNS) } };
    case 'accordions':
      return { name: 'AccordionGroup', props: {} };
    case 'field':
      return construct.location
        ? { name: 'ParamField', props: { [construct.location]: construct.name } }
        : { name: 'ResponseField', props: { name: construct.name } };
    case 'files':
      return { name: 'Tree', props: {} };
    case 'folder':
      return { name: 'Tree.Folder', props: { name: construct.name } };
    case 'file':
      return { name: 'Tree.File', props: { name: construct.name } };
    case 'swatch':
      return { name: 'Color.Item', props: { name: construct.name, value: construct.value } };
    case 'panel':
      return { name: 'Card', props: { title: construct.title } };
    default:
      return usualComponent(construct);
  }
}
