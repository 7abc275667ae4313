import type { Range, Risk, RuleInfo } from '../model/change';
import type { Construct, FenceOptions } from '../model/constructs';
import type { Page } from '../rules/page';
import type { HtmlElement, HtmlNode } from './tree';

/** What an element of an export stands for. `children` default to its own, and are read by the rules in turn. */
export type Meaning = Remarks &
  (
    | /** Furniture. All of it is a declared removal. */ { as: 'nothing' }
      /** The page's title, which the frontmatter takes from the site's index. */
    | { as: 'title' }
    /** Only its children count. It ends a paragraph if it is a block in HTML, or holds one. */
    | { as: 'contents'; children?: HtmlNode[] }
    /** Plain HTML. The addresses in `href` and `src` are those of the old site. */
    | { as: 'tag'; name: string; attributes?: HtmlElement['attributes']; children?: HtmlNode[] }
    /** `lead` is a first line in bold, such as a callout's title. A card's addresses are those of the old site. */
    | { as: 'construct'; construct: Construct; lead?: string; children?: HtmlNode[] }
    | { as: 'code'; code: string; language?: string; options?: FenceOptions }
    | { as: 'anchor'; id: string }
    | { as: 'math'; tex: string; display: boolean }
    /** Another file of the source, which `includesOf` must name too. */
    | { as: 'include'; path: string }
  );

export interface Remarks {
  risk?: Risk;
  /** Why a person must look. It becomes a finding and a MIGRATE marker, and puts the change up for review. */
  flag?: string;
  /** Something to tell the reviewer that needs no decision. */
  note?: string;
  /** The parts of the element that are left out on purpose. */
  drops?: (Range | undefined)[];
}

/** Recognises one of a platform's constructs. The first rule with an answer has the element. */
export interface HtmlRule<Context = unknown> extends RuleInfo {
  read(element: HtmlElement, page: Page, context: Context): Meaning | undefined;
}
