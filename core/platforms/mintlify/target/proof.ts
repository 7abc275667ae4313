// The proof keeps its own list, so that a mistake in the target's list cannot hide a loss.
import type { TargetProof } from '../../../proof/syntax';

const HTML =
  'a b br button code col colgroup div form h1 h2 h3 h4 head hr iframe img input kbd label li link ol p picture pre ' +
  'script section source span sub sup table tbody td th thead tr ul video svg path g circle rect line';
const COMPONENTS =
  'Accordion AccordionGroup Badge Callout Card CardGroup Check CodeBlock CodeGroup Color Column Columns Danger ' +
  'Expandable FileTree Frame GitHub Heading Icon Info Latex Link MDX Mermaid Note Panel Param ParamField Prompt ' +
  'RequestExample ResponseExample ResponseField Step Steps Tab Tabs Tile Tip Tooltip Tree Update Variation View ' +
  'Visibility Warning';

/** Mintlify drops any other tag that stands as a block, with all that is in it, unless the page imports it. */
export const proof: TargetProof = { shownTags: new Set(`${HTML} ${COMPONENTS}`.split(' ')) };
