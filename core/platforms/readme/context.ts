import type { Rule } from '../../rules/page';
import type { Context } from '../docusaurus/context';
import type { Nesting } from '../markdown/fragment';
import type { Family } from '../markdown/rules/child-links';
import type { Project } from './site';

export interface ReadMeContext extends Context, Nesting, Family {
  project: Project;
  /** An operation of an OpenAPI file that lies near a page, such as `GET /users`, and that file's path. */
  findOperation(from: string, file: string, id: string): { path: string; operation: string } | undefined;
}

export type ReadMeRule = Rule<ReadMeContext>;
