import type { Check } from '../../types';
import { frontmatterDescription } from './description';
import { frontmatterInvalid } from './invalid';
import { frontmatterMissing } from './missing';
import { frontmatterTitle } from './title';

export const frontmatterChecks: Check[] = [
  frontmatterMissing,
  frontmatterInvalid,
  frontmatterTitle,
  frontmatterDescription,
];
