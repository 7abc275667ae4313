import type { Check } from '../types';
import { pageChecks } from './page-checks';

export const CHECKS: readonly Check[] = [...pageChecks];
