import { writeProps } from '../../../markdown/escape';
import type { Edit } from '../../../model/change';
import type { CalloutKind, Construct, TargetSyntax } from '../../../model/constructs';

/** What one of Mintlify's components is. Its props stay as they are written, apart from those in `renames`. */
interface Meaning {
  construct: Construct;
  /** Old prop name to the construct's. */
  renames?: Record<string, string>;
  /** Why a person should look at the result. */
  doubt?: string;
}

type Prop = { name: string; start: number };
/** A tag's new name, the props to add, and the edits to those it has. */
type NewTag = { name: string; added: string; edits: Edit[]; doubt?: string };

const is = (construct: Construct, more?: Omit<Meaning, 'construct'>): Meaning => ({ construct, ...more });
const callout = (kind: CalloutKind): Meaning => is({ type: 'callout', kind });
const ACCORDION = is({ type: 'accordion', title: 'Details' });
const CARD = is({ type: 'card', title: '' });
const CODE_GROUP = is({ type: 'code-group' });
const PANEL = is({ type: 'panel' });
const LOCATIONS = ['query', 'path', 'body', 'header'] as const;

const MEANINGS = new Map<string, Meaning>(
  Object.entries({
    Note: callout('note'),
    Tip: callout('tip'),
    Info: callout('info'),
    Warning: callout('warning'),
    Danger: callout('danger'),
    Check: callout('success'),
    Callout: callout('note'),
    Tabs: is({ type: 'tabs' }, { renames: { defaultTabIndex: 'defaultIndex' } }),
    Tab: is({ type: 'tab', title: '' }),
    Accordion: ACCORDION,
    Expandable: ACCORDION,
    AccordionGroup: is({ type: 'accordions' }),
    CodeGroup: CODE_GROUP,
    RequestExample: CODE_GROUP,
    ResponseExample: CODE_GROUP,
    CodeBlock: { ...PANEL, renames: { filename: 'title' }, doubt: 'Its content is no longer highlighted.' },
    Steps: is({ type: 'steps' }),
    Step: is({ type: 'step', title: '' }),
    Card: CARD,
    Tile: CARD,
    CardGroup: is({ type: 'cards' }),
    Columns: is({ type: 'columns', count: 2 }),
    Column: is({ type: 'column' }),
    Frame: is({ type: 'frame' }),
    ResponseField: is({ type: 'field' }),
    Update: is({ type: 'update' }),
    Badge: is({ type: 'badge' }),
    Tooltip: is({ type: 'tooltip' }),
    Icon: is({ type: 'icon' }),
    Latex: is({ type: 'math' }),
    Tree: is({ type: 'files' }),
    FileTree: is({ type: 'files' }),
    'Tree.Folder': is({ type: 'folder' }),
    'FileTree.Folder': is({ type: 'folder' }),
    'Tree.File': is({ type: 'file' }),
    'FileTree.File': is({ type: 'file' }),
    Color: PANEL,
    'Color.Row': PANEL,
    'Color.Item': is({ type: 'swatch' }),
    Panel: PANEL,
    Prompt: PANEL,
    View: { ...PANEL, doubt: 'Readers chose one view, and now see them all.' },
    Visibility: { ...PANEL, doubt: 'Only people, or only agents, saw its content. Now all do.' },
  }),
);

function meaningOf(name: string, attributes: Prop[]): Meaning | undefined {
  if (name !== 'ParamField' && name !== 'Param') return MEANINGS.get(name);
  const location = LOCATIONS.find((each) => attributes.some((attribute) => attribute.name === each));
  return is({ type: 'field', location }, { renames: location && { [location]: 'name' } });
}

/** What an opening tag needs to become the target's. Nothing for one that is not Mintlify's. */
export function retag(target: TargetSyntax, tagName: string, attributes: Prop[], id?: string): NewTag | undefined {
  const meaning = meaningOf(tagName, attributes);
  if (!meaning) return undefined;
  const { construct, renames = {}, doubt } = meaning;
  const { name, props } = target.write(construct);
  const newName = (old: string): string => (Object.hasOwn(renames, old) ? renames[old] : undefined) ?? old;
  const given = new Set(attributes.map((attribute) => newName(attribute.name)));
  const missing = Object.entries({ ...props, id }).filter(([prop, value]) => value !== '' && !given.has(prop));
  const edits = attributes
    .filter((attribute) => newName(attribute.name) !== attribute.name)
    .map(({ name: old, start }) => ({ start, end: start + old.length, text: newName(old) }));
  return { name, added: writeProps(Object.fromEntries(missing)), edits, doubt };
}
