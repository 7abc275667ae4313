import type { Rule } from '../rules/page';
import type { Scope } from './scope';

/** What the rules know of a page of MDX, beyond its text. */
export interface MdxContext {
  scope: Scope;
  /** MDX 1 runs braces only inside JSX. */
  isMdx1?: boolean;
}

export type MdxRule = Rule<MdxContext>;
