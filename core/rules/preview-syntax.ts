// How a platform says what its own syntax looks like to a reader. Each platform's preview.ts is an example.
import type { CalloutKind } from '../model/constructs';
import type { BoxKind, CodeNode } from '../model/views/preview';

/**
 * Where a value comes from, with `|` between alternatives: an attribute (`label`), the content of a descendant
 * (`<summary>`), or an attribute of one (`<ri:attachment>ri:filename`). A descendant that is read is not shown again.
 */
export type Lookup = string;

export interface TagPreview {
  /** `contents` shows only the children, and `hidden` nothing. */
  as:
    | Exclude<BoxKind, 'snippet' | 'unknown' | 'dropped'>
    | 'link'
    | 'image'
    | 'code'
    | 'math'
    | 'embed'
    | 'include'
    | 'table'
    | 'contents'
    | 'hidden';
  title?: Lookup;
  /** A line of lesser text: a description, a caption's hint, a field's type. */
  note?: Lookup;
  /** Of a link, a card, an image, an embed or an included file. */
  address?: Lookup;
  /** The text of code or math, if that is not the tag's content. */
  text?: Lookup;
  language?: Lookup;
  open?: Lookup;
  count?: Lookup;
  /** A callout's colour, or where to find a word that `tones` or the colours' own names explain. */
  tone?: CalloutKind | { from: Lookup; tones?: Record<string, CalloutKind> };
  /** Tabs: the one that starts chosen, by its place, or by its `value`. */
  chosen?: Lookup;
  /** Tabs: a list of `{ value, label }` that titles them. */
  labels?: Lookup;
}

/**
 * Reads a marker of the dialect, or the start of a quote, as a tag. The pattern's group `tag` names it, `attributes`
 * holds attributes as HTML writes them, `json` holds them as an object, and any other group is one attribute.
 */
export interface MarkerPreview {
  pattern: RegExp;
  /** A marker that opens and is never closed runs to the end of whatever it is in. */
  role: 'open' | 'close' | 'alone' | 'hidden';
  tag?: string;
}

/** A part of a page as it is written, whatever its format. Nothing in it is safe yet. */
export interface RawTag {
  /** `#code`, `#math`, `#expression` and `#comment` are not tags of the page. Each has its text in `props.text`. */
  name: string;
  props: Record<string, unknown>;
  children: Raw[];
  at: number;
  /** The rest of a marker's line. */
  title?: Raw[];
  /** Set for a tag that the page itself holds, as opposed to one that stands for Markdown. */
  written?: 'block' | 'inline';
}

export type Raw = string | RawTag;

export type ShownCode = Omit<CodeNode, 'type'>;

export interface PreviewSyntax {
  /** By selector: `name`, `name.class` or `name[attribute=value]`. The first that matches is used. */
  tags?: Record<string, TagPreview>;
  markers?: MarkerPreview[];
  /** What a marker shows that holds content of its own, as Markdown in JSON. `at` is the marker's offset. */
  expand?(written: string, at: number): Raw[] | undefined;
  quotes?: Omit<MarkerPreview, 'role'>[];
  /** What a fence shows. Several blocks make a code group. */
  fence?(info: string, code: string): ShownCode[];
  /** On a platform that always shows the title, the frontmatter key of the line under it. */
  subtitleKey?: string;
  /** Whether `:tada:` is an emoji. */
  emoji?: boolean;
  /** Functions whose first argument is an address, such as `require`. */
  addressCalls?: readonly string[];
}
