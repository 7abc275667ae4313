import { exportComments } from '../rules/markdown/export-comments';
import type { MdxRule } from './context';
import { exports } from './rules/exports';
import { expressions } from './rules/expressions';
import { imports } from './rules/imports';
import { mappedComponents } from './rules/mapped-components';
import { partials } from './rules/partials';
import { targetComponents } from './rules/target-components';
import { unknownComponents } from './rules/unknown-components';

/** Components, imports, exports and expressions mean the same in any MDX. */
export const codeRules: readonly MdxRule[] = [
  mappedComponents,
  partials,
  targetComponents,
  unknownComponents,
  exports,
  expressions,
  imports,
  exportComments,
];
