export type CalloutKind = 'note' | 'tip' | 'info' | 'warning' | 'danger' | 'success';

/** What a source recognises, and a target knows how to write. */
export type Construct =
  | { type: 'callout'; kind: CalloutKind }
  | { type: 'tabs'; defaultIndex?: number }
  | { type: 'tab'; title: string }
  | { type: 'accordion'; title: string; open?: boolean }
  | { type: 'accordions' }
  | { type: 'code-group' }
  | { type: 'steps' }
  | { type: 'step'; title: string }
  | { type: 'cards' }
  | { type: 'card'; title: string; href?: string; image?: string }
  | { type: 'columns'; count: number }
  | { type: 'column' }
  | { type: 'field'; name?: string; location?: 'query' | 'path' | 'body' | 'header' }
  | { type: 'update'; label?: string }
  | { type: 'badge'; color?: 'blue' | 'green' | 'yellow' | 'red' | 'purple' }
  | { type: 'tooltip'; tip?: string }
  | { type: 'icon'; icon?: string }
  | { type: 'files' }
  | { type: 'folder'; name?: string }
  | { type: 'file'; name?: string }
  | { type: 'swatch'; name?: string; value?: string }
  | { type: 'math' }
  /** A part of the page that is set apart. */
  | { type: 'panel'; title?: string }
  | { type: 'frame'; caption?: string };

export interface Component {
  name: string;
  props: Record<string, string | number | boolean | undefined>;
}

export interface ComponentSpec {
  props: readonly string[];
  required?: readonly string[];
}

export interface FenceOptions {
  title?: string;
  /** Such as `1,3-4`. */
  highlight?: string;
  lineNumbers?: boolean;
  wrap?: boolean;
}

/** How a target platform reads and writes a page. Rules know a target only through this. */
export interface TargetSyntax {
  label: string;
  write(construct: Construct): Component;
  /** The components that a page may use with no import. */
  components: ReadonlyMap<string, ComponentSpec>;
  /** Other names that a page's code may use with no import. */
  globals: ReadonlySet<string>;
  /** Whether an HTML element that stands as a block is shown. */
  keepsBlockTag(name: string): boolean;
  /** The words after a fence's language. */
  fenceMeta(options: FenceOptions): string[];
  understandsFenceToken(token: string): boolean;
  frontmatterKeys: { sidebarLabel: string; hidden: string; known: ReadonlySet<string> };
  /** Whether a snippet reads a prop as `x`, and not as `props.x`. */
  bareSnippetProps: boolean;
  /** The id that a heading with these words gets when it is the first of its kind, if it gets one. */
  headingId(words: string, depth: number): string | undefined;
  /** For a page's text, says whether the heading on a line may carry `{#id}`. */
  explicitIdCheck(text: string): (lineOffset: number, id: string) => boolean;
}
