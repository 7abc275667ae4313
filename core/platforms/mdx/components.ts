import type { Component, ComponentSpec, Construct } from '../../model/constructs';
import { spec, usualComponent } from '../../rules/components';

/** What the components file gives every page. */
export const COMPONENTS: ReadonlyMap<string, ComponentSpec> = new Map(
  Object.entries({
    Accordion: spec('description defaultOpen id', 'title'),
    Accordions: spec(''),
    Badge: spec('color'),
    Callout: spec('type title'),
    Card: spec('title description href img cta'),
    Cards: spec('cols'),
    CodeGroup: spec('titles'),
    Column: spec(''),
    Columns: spec('cols'),
    Field: spec('location type required default deprecated id', 'name'),
    File: spec('', 'name'),
    Files: spec(''),
    Folder: spec('defaultOpen', 'name'),
    Frame: spec('caption hint'),
    Icon: spec('icon'),
    Latex: spec(''),
    Panel: spec('title description id'),
    Step: spec('title id'),
    Steps: spec(''),
    Swatch: spec('name', 'value'),
    Tab: spec('id', 'title'),
    Tabs: spec('defaultIndex'),
    Tooltip: spec('headline cta href', 'tip'),
    Update: spec('description tags id', 'label'),
  }),
);

export function write(construct: Construct): Component {
  return construct.type === 'callout'
    ? { name: 'Callout', props: { type: construct.kind } }
    : usualComponent(construct);
}
