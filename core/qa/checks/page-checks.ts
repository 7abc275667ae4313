import type { Check } from '../types';
import { codeChecks } from './code';
import { contentChecks } from './content';
import { frontmatterChecks } from './frontmatter';
import { headingChecks } from './headings';
import { mdxChecks } from './mdx';
import { securityChecks } from './security';

/** The checks that need only a page and its imports. */
export const pageChecks: Check[] = [
  ...frontmatterChecks,
  ...headingChecks,
  ...codeChecks,
  ...mdxChecks,
  ...securityChecks,
  ...contentChecks,
];
