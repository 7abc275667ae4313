// A page as the preview draws it. It is plain data: nothing in it can run, or name something for a browser to load.
import type { CalloutKind } from '../constructs';

export type BoxKind =
  | 'callout'
  | 'tabs'
  | 'tab'
  | 'accordion'
  | 'code-group'
  | 'steps'
  | 'step'
  | 'card'
  | 'columns'
  | 'column'
  | 'frame'
  | 'field'
  | 'badge'
  | 'snippet'
  /** A component that only running it would draw. */
  | 'unknown'
  /** What the platform leaves out of the page. */
  | 'dropped';

export type PreviewLink =
  | { kind: 'page'; page: string; fragment: string }
  | { kind: 'external'; url: string }
  /** A file, an address that leads nowhere, or one that is neither http nor https. */
  | { kind: 'inert'; href: string };

export interface BoxNode {
  type: 'box';
  kind: BoxKind;
  title: PreviewNode[];
  /** The title as plain words. */
  label: string;
  note?: string;
  tone?: CalloutKind;
  /** An accordion that starts open, or the tab that starts chosen. */
  open?: boolean;
  count?: number;
  link?: PreviewLink;
  inline?: boolean;
  children: PreviewNode[];
}

export interface CodeNode {
  type: 'code';
  code: string;
  language: string;
  title?: string;
  /** Counting from 1. */
  highlighted: number[];
  numbered?: boolean;
}

export interface ImageNode {
  type: 'image';
  alt: string;
  /** For `previewImage`. */
  id?: string;
  /** For an image that the page itself holds. */
  dataUrl?: string;
  width?: number;
}

export type Shape =
  /** Both the tag and the attributes have passed the allow list. */
  | { type: 'element'; tag: string; attributes: Record<string, string | number>; children: PreviewNode[] }
  | { type: 'link'; link: PreviewLink; children: PreviewNode[] }
  | BoxNode
  | CodeNode
  | ImageNode
  | { type: 'math'; tex: string; display: boolean }
  /** Something that was not loaded. `url` is set where a browser could open it. */
  | { type: 'placeholder'; label: string; address: string; url?: string; isFault?: boolean }
  /** Code that was not run. */
  | { type: 'chip'; label: string; code: string; isFault?: boolean };

/** In both panes `at` is an offset into the source, which is how they line up. In a snippet it has a fraction. */
export type PreviewNode = string | (Shape & { at?: number; anchor?: string });

export interface PreviewPane {
  platform: string;
  nodes: PreviewNode[];
  /** Why the platform would not build the page. */
  error?: { line: number; message: string };
}

export interface PagePreview {
  page: string;
  source: PreviewPane;
  output: PreviewPane;
}
