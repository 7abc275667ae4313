import type { MdxContext } from '../../mdx/context';
import type { Nesting } from '../../rules/fragment';
import type { Family } from '../../rules/markdown/child-links';
import type { Rule } from '../../rules/page';
import type { Project } from './site';

export interface ReadMeContext extends MdxContext, Nesting, Family {
  project: Project;
  /** An operation of an OpenAPI file that lies near a page, such as `GET /users`, and that file's path. */
  findOperation(from: string, file: string, id: string): { path: string; operation: string } | undefined;
}

export type ReadMeRule = Rule<ReadMeContext>;
